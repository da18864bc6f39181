/** What a number field accepts. */
export interface Quantity {
  unit: string
  min: number
  max: number
  /** For the arrow keys. */
  step: number
  /** Letters that may stand for a plus and a minus sign, as in "6.3 W". */
  sides?: 'NS' | 'EW'
  /** Advice on a value that is out of range. */
  hint?: (value: number) => string | false
}

/** The number that `text` spells, with a decimal point or comma, or the reason why it is refused. */
export function parseQuantity(text: string, { unit, min, max, sides, hint }: Quantity): number | string {
  const allowed = `Give a number from ${min} to ${max}${/^[a-z]/i.test(unit) ? ` ${unit}` : ''}.`
  const match = /^([-+]?(?:\d+\.?\d*|\.\d+)(?:E[-+]?\d+)?)\s*°?\s*([A-Z]?)$/.exec(
    text.trim().toUpperCase().replace('−', '-').replace(',', '.'),
  )
  if (!match) return allowed
  const [, digits, side] = match
  if (side && (!sides?.includes(side) || digits.startsWith('-'))) return allowed
  if (/^[1-9]\d{0,2},\d{3}$/.test(text.trim()) && max >= 1000)
    return 'Leave out the comma, which is read as a decimal point.'
  const value = side && side === sides?.[1] ? -Number(digits) : Number(digits)
  return value >= min && value <= max ? value : `${allowed} ${hint?.(value) || ''}`.trim()
}
