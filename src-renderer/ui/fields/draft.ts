/** Settings as a form holds them: an empty field is null, and leaves the choice to the default. */
export type Draft<Settings> = { [Key in keyof Settings]?: Settings[Key] | null }

export const filledIn = <Settings>(draft: Draft<Settings>): Settings =>
  Object.fromEntries(
    Object.entries(draft).filter(([, value]) => value !== null && value !== undefined),
  ) as Settings

export const optionsOf = <Value extends string>(
  labels: Record<Value, string>,
): { value: Value; label: string }[] =>
  Object.entries<string>(labels).map(([value, label]) => ({ value: value as Value, label }))
