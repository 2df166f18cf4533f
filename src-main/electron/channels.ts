/** What the preload asks of the main process. Each is answered with a `Reply`. */
export type Request =
  | 'call'
  | 'pick-files'
  | 'save-file'
  | 'choose-project'
  | 'open-dropped-project'
  | 'load-plugin'
  | 'set-menus'
  | 'take-files'
  | 'answer-leaving'

/** What the main process tells the preload. */
export type Notice = 'event' | 'command' | 'files-waiting' | 'leaving'
