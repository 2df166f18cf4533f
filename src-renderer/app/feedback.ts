import { InputError, type Diagnostic } from '@shared/input/diagnostic'
import { createDiscreteApi, NButton } from 'naive-ui'
import { h } from 'vue'
import ChoiceDialog from '../ui/ChoiceDialog.vue'
import DiagnosticsDialog from '../ui/DiagnosticsDialog.vue'
import { dialogs, openDialog } from './dialogs'
import { naiveConfig } from './theme'

const UNDO_MILLISECONDS = 10_000

const { message } = createDiscreteApi(['message'], {
  configProviderProps: naiveConfig,
  messageProviderProps: { placement: 'bottom', max: 3, keepAliveOnHover: true },
})

export function notify(text: string): void {
  message.success(() => h('span', { role: 'status' }, text))
}

export function offerUndo(text: string, undo: () => unknown): void {
  const onClick = (): void => {
    shown.destroy()
    void attempt(undo)
  }
  const button = h(NButton, { text: true, type: 'primary', strong: true, onClick }, () => 'Undo')
  const shown = message.info(() => h('span', { role: 'status', class: 'toolbar' }, [text, button]), {
    duration: UNDO_MILLISECONDS,
    closable: true,
  })
}

export function diagnosticsOf(error: unknown): Diagnostic[] {
  if (error instanceof InputError) return error.diagnostics
  return [{ severity: 'error', message: error instanceof Error ? error.message : String(error) }]
}

export function showDiagnostics(title: string, diagnostics: Diagnostic[]): Promise<void> {
  return openDialog(DiagnosticsDialog, { title, diagnostics })
}

export function showError(error: unknown, title = 'That did not work'): void {
  // Anything but bad input is our fault, and its stack belongs in the console.
  if (!(error instanceof InputError)) console.error(error)
  const props = { title, diagnostics: diagnosticsOf(error) }
  const isRepeat = dialogs.some(
    (dialog) =>
      dialog.component === DiagnosticsDialog && JSON.stringify(dialog.props) === JSON.stringify(props),
  )
  if (!isRepeat) void openDialog(DiagnosticsDialog, props)
}

/** Runs an action, and shows its error instead of throwing it. */
export async function attempt<T>(action: () => T, title?: string): Promise<Awaited<T> | undefined> {
  try {
    return await action()
  } catch (error) {
    showError(error, title)
    return undefined
  }
}

/** Asks a question, and resolves with the index of the answer unless the user cancels. */
export function ask(title: string, question: string, answers: string[]): Promise<number | undefined> {
  return openDialog<number>(ChoiceDialog, { title, question, answers })
}
