import { InputError } from '../input-error'
import { LINE_END } from './decode-text'

/** JSON.parse, but a fault names its line and column, and a repeated key is one rather than a silent overwrite. */
export function parseJson(text: string): unknown {
  if (text.trim() === '') throw new InputError('The file is empty.')
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch {
    const offset = faultOffset(text)
    throw new InputError(`Not valid JSON at ${lineAndColumn(text, offset)}: ${describeFault(text, offset)}`)
  }
  checkKeysDiffer(text)
  return value
}

/** V8 gives no position for some faults, so this bisects for the longest start of the text that could still be JSON. */
function faultOffset(text: string): number {
  let good = 0
  let bad = text.length + 1
  while (bad - good > 1) {
    const middle = (good + bad) >> 1
    if (couldBeginJson(text.slice(0, middle))) good = middle
    else bad = middle
  }
  return good
}

function couldBeginJson(start: string): boolean {
  try {
    JSON.parse(start)
    return true
  } catch (error) {
    const { message } = error as SyntaxError
    return message.startsWith('Unexpected end') || Number(/JSON at position (\d+)/.exec(message)?.[1]) >= start.length
  }
}

function describeFault(text: string, offset: number): string {
  if (offset === text.length) return 'the text ends too soon. Is a closing bracket or quote missing?'
  const found = text[offset]
  const before = text.slice(0, offset).trimEnd()
  const unexpected = `unexpected ${JSON.stringify(found)}.`
  if (text[offset - 1] === '\\') return `${unexpected} Write each backslash twice, or use / in a file's path.`
  if ('}]'.includes(found) && before.endsWith(',')) return `${unexpected} Remove the comma before it.`
  if ('/#'.includes(found)) return `${unexpected} JSON has no comments.`
  if (/\d/.test(found) && /\d,$/.test(before)) return `${unexpected} Decimals take a point, not a comma.`
  if ('"{'.includes(found) && /[\w"}\]]$/.test(before)) return `${unexpected} Is a comma or colon missing before it?`
  if (/['‘’“”a-z]/i.test(found)) return `${unexpected} Keys and text go in straight double quotes.`
  return unexpected
}

function lineAndColumn(text: string, offset: number): string {
  const lines = text.slice(0, offset).split(LINE_END)
  return `line ${lines.length}, column ${lines[lines.length - 1].length + 1}`
}

function checkKeysDiffer(json: string): void {
  const openObjects: Set<string>[] = []
  for (const match of json.matchAll(/[{}]|("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?/g)) {
    const [token, key, colon] = match
    if (token === '{') openObjects.push(new Set())
    else if (token === '}') openObjects.pop()
    else if (colon) {
      const keys = openObjects[openObjects.length - 1]
      if (keys.has(key))
        throw new InputError(`The key ${key} is repeated at ${lineAndColumn(json, match.index)}; keep one.`)
      keys.add(key)
    }
  }
}
