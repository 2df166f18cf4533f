import type { MenuItemConstructorOptions as Item } from 'electron'
import type { Menus } from '@shared/api/menu'

/** The groups that the system provides, by the menu at whose end they go. */
function nativeGroups(mac: boolean): Record<string, Item[][]> {
  return {
    File: [[{ role: mac ? 'close' : 'quit' }]],
    Edit: [[{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }, { role: 'selectAll' }]],
    View: [[{ role: 'resetZoom' }, { role: 'zoomIn' }, { role: 'zoomOut' }], [{ role: 'togglefullscreen' }]],
  }
}

/** On macOS a text field can undo only through a menu. Keys that the page takes never get that far. */
const TEXT_UNDO: Item[] = [
  { role: 'undo', visible: false },
  { role: 'redo', visible: false },
]

/**
 * macOS acts on every accelerator, whatever `registerAccelerator` says, when the page leaves the key alone, as
 * it does in a text field. So a menu there gets only those that are of no use in typing.
 */
const isSafeOnMac = (accelerator: string): boolean =>
  /^F\d+$/.test(accelerator) ||
  (/\b(Cmd|Command)/.test(accelerator) &&
    !/\+([ACVXZ]|Up|Down|Left|Right|Backspace|Delete)$/i.test(accelerator))

const separated = (groups: Item[][]): Item[] =>
  groups
    .filter((group) => group.length > 0)
    .flatMap((group, i) => (i > 0 ? [{ type: 'separator' }, ...group] : group))

/** The page's commands, with the system's own items added. */
export function menuTemplate(
  menus: Menus,
  choose: (id: string) => void,
  platform = process.platform,
): Item[] {
  const mac = platform === 'darwin'
  const native = nativeGroups(mac)
  const toItem = ({ id, label, accelerator, enabled }: Menus[0]['groups'][0][0]): Item => ({
    // A single ampersand would mark an access key.
    label: label.replaceAll('&', '&&'),
    accelerator: mac && accelerator && !isSafeOnMac(accelerator) ? undefined : accelerator,
    registerAccelerator: false,
    enabled,
    click: () => choose(id),
  })
  const labels = new Set([...Object.keys(native), ...menus.map(({ label }) => label)])
  const bar = [...labels].map((label): Item => {
    const own = menus.find((menu) => menu.label === label)?.groups.map((group) => group.map(toItem)) ?? []
    const hidden = mac && label === 'Edit' ? TEXT_UNDO : []
    return { label: `&${label}`, submenu: [...hidden, ...separated([...own, ...(native[label] ?? [])])] }
  })
  return mac ? [{ role: 'appMenu' }, ...bar.slice(0, -1), { role: 'windowMenu' }, ...bar.slice(-1)] : bar
}
