import type { BenchmarkSpec } from '@shared/problems/schema'
import { optimumOf } from './bbob/instance'
import { scalingOf } from './pbo/problem'

/** The value that an instance makes of a raw one. It spares the work of building the function. */
export function fromRaw(spec: BenchmarkSpec, raw: number): number {
  if (spec.kind === 'bbob') return raw + optimumOf(spec)
  const { scale, offset } = scalingOf(spec.instance)
  return raw * scale + offset
}
