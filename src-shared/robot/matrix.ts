// The algebra of a Jacobian, which is stored as one column of six numbers for each joint. Nothing here allocates.

/**
 * Writes the Cholesky factor of J·Jᵀ + damping·I into the lower half of a 6 × 6 matrix, with the reciprocals on its
 * diagonal. Returns the factor's determinant, or 0 if a negative damping has left nothing to factor.
 */
export function factorise(jacobian: Float64Array, damping: number, factor: Float64Array): number {
  let determinant = 1
  for (let row = 0; row < 6; row++) {
    for (let column = 0; column <= row; column++) {
      let sum = 0
      for (let at = 0; at < jacobian.length; at += 6) sum += jacobian[at + row] * jacobian[at + column]
      for (let k = 0; k < column; k++) sum -= factor[6 * row + k] * factor[6 * column + k]
      if (column < row) factor[6 * row + column] = sum * factor[7 * column]
      else {
        // Rounding alone can take the pivot below a positive damping.
        const pivot = Math.max(sum + damping, damping)
        if (!(pivot > 0)) return 0
        determinant *= Math.sqrt(pivot)
        factor[7 * row] = 1 / Math.sqrt(pivot)
      }
    }
  }
  return determinant
}

/** Solves the factored system for `right`. */
export function substitute(factor: Float64Array, right: Float64Array, solution: Float64Array): void {
  for (let row = 0; row < 6; row++) {
    let sum = right[row]
    for (let k = 0; k < row; k++) sum -= factor[6 * row + k] * solution[k]
    solution[row] = sum * factor[7 * row]
  }
  for (let row = 5; row >= 0; row--) {
    let sum = solution[row]
    for (let k = row + 1; k < 6; k++) sum -= factor[6 * k + row] * solution[k]
    solution[row] = sum * factor[7 * row]
  }
}

/** Of a 6 × 6 matrix, which it overwrites. */
export function determinantOf(matrix: Float64Array): number {
  let product = 1
  for (let step = 0; step < 6; step++) {
    let best = step
    for (let row = step + 1; row < 6; row++) {
      if (Math.abs(matrix[6 * row + step]) > Math.abs(matrix[6 * best + step])) best = row
    }
    const pivot = matrix[6 * best + step]
    if (pivot === 0) return 0
    product *= best === step ? pivot : -pivot
    for (let k = step; k < 6; k++) {
      const held = matrix[6 * best + k]
      matrix[6 * best + k] = matrix[6 * step + k]
      matrix[6 * step + k] = held
    }
    for (let row = step + 1; row < 6; row++) {
      const share = matrix[6 * row + step] / pivot
      for (let k = step + 1; k < 6; k++) matrix[6 * row + k] -= share * matrix[6 * step + k]
    }
  }
  return product
}
