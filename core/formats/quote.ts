const QUOTED_LENGTH = 60

/** Shortened, and with control characters escaped so that a file cannot drive a terminal. */
export function quote(text: string): string {
  return JSON.stringify(text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text)
}
