export function allRows(count: number): Uint32Array {
  const rows = new Uint32Array(count)
  for (let row = 0; row < count; row++) rows[row] = row
  return rows
}

/** As `rows.filter`, which takes several times the memory. It gives `rows` itself if all are kept. */
export function keptRows(rows: Uint32Array, isKept: (row: number) => boolean | undefined): Uint32Array {
  let [kept, count] = [rows, 0]
  for (const row of rows) {
    if (!isKept(row)) kept = kept === rows ? rows.slice() : kept
    else kept[count++] = row
  }
  return kept.subarray(0, count)
}

/** It gives `values` itself where the rows are all of them, in order. */
export function pick(values: Float64Array, rows: Uint32Array): Float64Array {
  if (rows.length === values.length && rows.every((row, i) => row === i)) return values
  const picked = new Float64Array(rows.length)
  for (let i = 0; i < rows.length; i++) picked[i] = values[rows[i]]
  return picked
}

/** Replaces each value. A column may hold millions, so it is not copied. */
export function convert(values: Float64Array, converted: (value: number) => number): Float64Array {
  for (let row = 0; row < values.length; row++) values[row] = converted(values[row])
  return values
}
