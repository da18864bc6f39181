/** 0 up to 0, 1 from 1, and a cubic with level ends between. */
export function smoothStep(x: number): number {
  if (x <= 0) return 0
  return x >= 1 ? 1 : x * x * (3 - 2 * x)
}
