import type { Random } from '../../search/random'
import { ChoiceSearch } from './choice-search'
import type { Knot, Rule } from './knot'
import { literalsOf } from './literals'

/** A rule stays in the conflict if the search cannot tell within this many failures that it is not needed. */
const FAILURES_PER_TRIAL = 300

/**
 * Explains a knot that has no solution: drops blocks of rules, then single ones, for as long as the rest
 * still has none. Whenever `goOn` ends it, what is left is a true conflict, if not the smallest.
 */
export function explainConflict(knot: Knot, random: Random, goOn: () => boolean): string[] {
  let { rules } = knot
  for (let block = Math.ceil(rules.length / 2); block >= 1; block = block > 1 ? Math.ceil(block / 2) : 0) {
    for (let from = 0; from < rules.length && goOn();) {
      const rest = rules.toSpliced(from, block)
      if (
        new ChoiceSearch(literalsOf({ ...knot, rules: rest }), knot.processes.length, random).run(
          FAILURES_PER_TRIAL,
          goOn,
        ) === 'none'
      )
        rules = rest
      else from += block
    }
  }
  return rules.map(describe)
}

function describe({ kind, before, after }: Rule): string {
  return kind === 'process'
    ? `ProcessPrecedence ${before};${after}: process ${before} must come before process ${after}.`
    : `MotionPrecedence ${before};${after}: motion ${before} must come before motion ${after}.`
}
