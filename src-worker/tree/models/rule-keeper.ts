import { emptyLists, listAt, shareLists, type Lists } from '../../engine/compile/arrays'
import type { CompiledTask } from '../../engine/compile/compiled-task'

/** For each motion mark, the options that set it. */
function holdersOf({ rules, inner }: CompiledTask): Lists {
  const holders = emptyLists(rules.owner.length)
  for (let option = 0; option < inner.length; option++)
    for (const mark of listAt(rules.marks, option)) holders[mark].push(option)
  return shareLists(holders)
}

/**
 * Says which options may run next, as a plan grows and shrinks at its end. An option waits for the processes
 * that must come before it. Once it has run, it bars every motion that would have had to come before it.
 */
export class RuleKeeper {
  /** By process: how many earlier processes have not run. */
  private readonly processWaits: Int32Array
  /** By option: the same for its own motions, and how often those are barred. */
  private readonly optionWaits: Int32Array
  private readonly bars: Int32Array
  /** By process: its options that are not barred. */
  private readonly unbarred: Int32Array
  private readonly done: Uint8Array
  private readonly holders: Lists
  /** By option: whether running it bars anything. */
  private readonly barring: Uint8Array
  /** The processes that have not run and have no option left. */
  private stranded = 0

  constructor(private readonly compiled: CompiledTask) {
    const { size, firstOption, processOf, rules } = compiled
    this.holders = holdersOf(compiled)
    this.processWaits = new Int32Array(size)
    this.optionWaits = new Int32Array(processOf.length)
    this.bars = new Int32Array(processOf.length)
    this.unbarred = this.processWaits.map((_, p) => firstOption[p + 1] - firstOption[p])
    this.done = new Uint8Array(size)
    for (let process = 0; process < size; process++) this.holdBack(process, 1)
    const bars = rules.owner.map((_, mark) =>
      Number(listAt(rules.earlier, mark).some((other) => other >= size)),
    )
    this.barring = Uint8Array.from(processOf, (process, option) =>
      Number(bars[process] === 1 || listAt(rules.marks, option).some((mark) => bars[mark])),
    )
  }

  /** For an option of a process that has not run. One that would leave another process no option is refused. */
  allows(option: number): boolean {
    const process = this.compiled.processOf[option]
    if (this.processWaits[process] + this.optionWaits[option] + this.bars[option] > 0) return false
    if (!this.barring[option]) return true
    this.barBefore(option, 1)
    const allowed = this.stranded === 0
    this.barBefore(option, -1)
    return allowed
  }

  /** `change` is 1 to run an option, and −1 to take the last one back. */
  update(option: number, change: 1 | -1): void {
    const process = this.compiled.processOf[option]
    this.done[process] += change
    this.holdBack(process, -change)
    if (this.barring[option]) this.barBefore(option, change)
  }

  private holdBack(process: number, change: number): void {
    const { size, rules } = this.compiled
    const { later } = rules
    const { start, items } = this.holders
    for (let i = later.start[process]; i < later.start[process + 1]; i++) {
      const mark = later.items[i]
      if (mark < size) this.processWaits[mark] += change
      for (let h = start[mark]; h < start[mark + 1]; h++) this.optionWaits[items[h]] += change
    }
  }

  private barBefore(option: number, change: number): void {
    const { marks } = this.compiled.rules
    this.barEarlier(this.compiled.processOf[option], change)
    for (let i = marks.start[option]; i < marks.start[option + 1]; i++)
      this.barEarlier(marks.items[i], change)
  }

  private barEarlier(mark: number, change: number): void {
    const { earlier, owner } = this.compiled.rules
    const { start, items } = this.holders
    for (let i = earlier.start[mark]; i < earlier.start[mark + 1]; i++) {
      const other = earlier.items[i]
      const process = owner[other]
      if (this.done[process]) continue
      const wasStranded = this.unbarred[process] === 0
      for (let h = start[other]; h < start[other + 1]; h++) {
        const wasFree = this.bars[items[h]] === 0
        this.bars[items[h]] += change
        if (wasFree || this.bars[items[h]] === 0) this.unbarred[process] -= change
      }
      this.stranded += Number(this.unbarred[process] === 0) - Number(wasStranded)
    }
  }
}
