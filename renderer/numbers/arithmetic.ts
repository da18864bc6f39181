/** `least` wins if it is above `most`, as for an index into an empty list. */
export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value))
}

export const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals))
export const significant = (value: number, digits: number): number => Number(value.toPrecision(digits))
