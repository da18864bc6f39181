export function toSignificant(value: number, digits: number): number {
  return Number(value.toPrecision(digits))
}

export function toDecimals(value: number, decimals: number): number {
  return Number(value.toFixed(decimals))
}

/** Without the last digits' noise that a change of unit leaves, so that 5e-5 T is written as 50 µT. */
export function denoised(value: number): number {
  return toSignificant(value, 12)
}
