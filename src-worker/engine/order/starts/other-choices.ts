import { listAt } from '../../compile/arrays'
import type { CompiledTask, Plan } from '../../compile/compiled-task'
import type { Engine } from '../../engine'
import { ChoiceSearch } from '../../first-sequence/choice-search'
import type { Literal } from '../../first-sequence/literals'

/** The search takes time in the square of the processes, so larger tasks keep their choices. */
const MOST_PROCESSES = 500
const FAILURES = 500

/** A literal for each mark, the processes first, and then one for each option, which needs its marks. */
function literalsOf({ rules, processOf }: CompiledTask): Literal[] {
  const literals = [...rules.owner, ...processOf].map((process, index): Literal => ({
    index,
    process,
    motionId: null,
    needs: [],
    earlier: [],
    later: [],
  }))
  const at = (marks: Int32Array): Literal[] => Array.from(marks, (mark) => literals[mark])
  rules.owner.forEach((_, mark) => {
    literals[mark].earlier = at(listAt(rules.earlier, mark))
    literals[mark].later = at(listAt(rules.later, mark))
  })
  processOf.forEach((process, option) => {
    const literal = literals[rules.owner.length + option]
    literal.needs = at(listAt(rules.marks, option)).map((mark) => [mark])
    ;(literals[process].needs[0] ??= []).push(literal)
  })
  return literals
}

/**
 * Random options, one for each process in the order of their numbers, for which some valid order exists. Valid
 * choices can lie in islands that no small move connects, so restarts draw them anew. Null if none is found soon.
 */
export function otherChoices({ compiled, search }: Engine): Plan | null {
  if (!compiled.rules.conditional || compiled.size > MOST_PROCESSES) return null
  const literals = literalsOf(compiled)
  const held = new ChoiceSearch(literals, compiled.size, search.random).run(FAILURES, () =>
    search.spend(compiled.inner.length),
  )
  if (typeof held === 'string') return null
  return Int32Array.from(
    literals.slice(0, compiled.size),
    ({ needs: [options] }) => options.find((option) => held.has(option))!.index - compiled.rules.owner.length,
  )
}
