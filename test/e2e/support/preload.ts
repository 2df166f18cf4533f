/** What Electron's preload gives the page, over the browser host, with the native parts only recorded. */
export function standInForPreload() {
  const native: any = ((window as any).native = {})
  const headers = { 'content-type': 'application/json' }
  ;(window as any).seqwright = {
    call: async (name, args) =>
      (
        await fetch(`api/call/${name}`, {
          method: 'POST',
          headers,
          body: JSON.stringify(structuredClone(args)),
        })
      ).json(),
    onEvent() {},
    desktop: {
      setMenus: (menus) => (native.menus = structuredClone(menus)),
      onCommand: (listener) => (native.choose = listener),
      onLeaving: (listener) => (native.mayLeave = listener),
      onFiles: (listener) => (native.open = listener),
      saveFile: async (file) => ({ ok: true, value: !!(native.saved = structuredClone(file)) }),
    },
  }
}
