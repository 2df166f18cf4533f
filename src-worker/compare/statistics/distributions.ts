/** The 97.5% point of the normal distribution. Every interval here is a two-sided 95% one. */
export const Z_95 = 1.959963984540054

const EPSILON = 1e-16

/** ln Γ(a) for a multiple of ½, by Γ(a + 1) = a·Γ(a). */
function logGamma(a: number): number {
  let result = Number.isInteger(a) ? 0 : Math.log(Math.PI) / 2
  for (let factor = a - 1; factor > 0; factor--) result += Math.log(factor)
  return result
}

/** The chance that a χ² variable exceeds the value: the regularised upper incomplete gamma function. */
export function chiSquareTail(value: number, degrees: number): number {
  const [a, x] = [degrees / 2, value / 2]
  if (!(x > 0)) return 1
  const scale = Math.exp(a * Math.log(x) - x - logGamma(a))
  if (x < a + 1) {
    let series = 0
    for (let n = 1, term = 1 / a; term > series * EPSILON; term *= x / (a + n++)) series += term
    return 1 - scale * series
  }
  // Legendre's continued fraction, from a depth at which it has long converged.
  let fraction = 0
  for (let n = 100 + Math.ceil(a); n > 0; n--) fraction = (n * (a - n)) / (x + 2 * n + 1 - a + fraction)
  return scale / (x + 1 - a + fraction)
}

/** The chance that a standard normal variable lies farther from zero than z. */
export const twoSidedNormal = (z: number): number => chiSquareTail(z * z, 1)
