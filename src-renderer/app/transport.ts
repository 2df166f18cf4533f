import { CALL_PATH, EVENTS_PATH, type Reply, type Transport } from '@shared/api/transport'
import { ref } from 'vue'

/** False while the browser host cannot be reached. */
export const connected = ref(true)

const UNREACHABLE = {
  severity: 'error',
  message: 'Seqwright does not answer.',
  hint: 'Start it again, and open the address that it prints.',
} as const

function browserTransport(): Transport {
  let settle = (): void => {}
  const listening = new Promise<void>((resolve) => (settle = resolve))
  return {
    async call(name, args, project): Promise<Reply> {
      // Otherwise a change between the answer and the start of the events would never show.
      await listening
      try {
        const query = project ? `?${new URLSearchParams({ project })}` : ''
        const headers = { 'content-type': 'application/json' }
        const response = await fetch(CALL_PATH + name + query, {
          method: 'POST',
          headers,
          // A long string holds up the page while it is sent, and a blob does not.
          body: new Blob([JSON.stringify(args)]),
        })
        return await response.json()
      } catch {
        return { ok: false, error: { message: UNREACHABLE.message, diagnostics: [UNREACHABLE] } }
      }
    },
    onEvent(listener): void {
      const source = new EventSource(EVENTS_PATH)
      source.onmessage = (event) => listener(JSON.parse(event.data))
      source.onerror = () => {
        connected.value = false
        settle()
      }
      source.onopen = () => {
        // Events were missed in between.
        if (!connected.value) listener({ name: 'project/changed', payload: null })
        connected.value = true
        settle()
      }
    },
  }
}

export const transport: Transport = (window as { seqwright?: Transport }).seqwright ?? browserTransport()

/** Present in the Electron app only. */
export const desktop = transport.desktop
