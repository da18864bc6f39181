export function daysLabel(days: string[]): string {
  return days.length === 1 ? days[0] : `${days[0]} (${days.length} days)`
}
