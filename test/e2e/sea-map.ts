/** An LWPC ground map with sea everywhere. */
export function seaMap() {
  const offsets = Array.from({ length: 361 }, (_, row) => row + 1)
  const fields = [...offsets, ...Array(360).fill(7200_7300)].map((value) => String(value).padStart(8))
  return fields.join('').replace(/.{1,72}/g, '$&\n')
}
