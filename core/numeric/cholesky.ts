// One solve, of at most 16 unknowns, is all that the fits would take from ml-matrix, so it is not bundled for this.

/** Solves A·x = b for a small symmetric positive definite A, given by rows. */
export function solvePositive(matrix: readonly (readonly number[])[], right: readonly number[]): number[] {
  const size = right.length
  const lower = matrix.map((row) => [...row])
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      for (let k = 0; k < j; k++) lower[i][j] -= lower[i][k] * lower[j][k]
      lower[i][j] = i === j ? Math.sqrt(lower[i][i]) : lower[i][j] / lower[j][j]
    }
  }
  const x = [...right]
  for (let i = 0; i < size; i++) {
    for (let k = 0; k < i; k++) x[i] -= lower[i][k] * x[k]
    x[i] /= lower[i][i]
  }
  for (let i = size - 1; i >= 0; i--) {
    for (let k = i + 1; k < size; k++) x[i] -= lower[k][i] * x[k]
    x[i] /= lower[i][i]
  }
  return x
}

/** The diagonal of A⁻¹, for the same kind of A. */
export function inverseDiagonal(matrix: readonly (readonly number[])[]): number[] {
  const unitVector = (i: number): number[] => matrix.map((_, j) => Number(i === j))
  return matrix.map((_, i) => solvePositive(matrix, unitVector(i))[i])
}
