export function allRows(count: number): Uint32Array {
  return new Uint32Array(count).map((_, row) => row)
}

export function pick(values: Float64Array, rows: Uint32Array): Float64Array {
  return new Float64Array(rows.length).map((_, i) => values[rows[i]])
}
