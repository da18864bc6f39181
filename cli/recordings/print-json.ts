import { once } from 'node:events'
import { isoTimeText } from '../../core/formats/iso-time'
import { MS_PER_MINUTE } from '../../core/numeric/time'

const CHUNK_VALUES = 20_000

/**
 * Prints one line of JSON in pieces, since a long recording's would not fit in one string. A key that ends in Ms loses
 * that ending, and its values become ISO times.
 */
export async function printJson(result: object): Promise<void> {
  for (const piece of piecesOf(result, false)) {
    if (!process.stdout.write(piece)) await once(process.stdout, 'drain')
  }
  process.stdout.write('\n')
}

/** The same text as `isoTimeText`, several times faster for times that are close together. */
export function isoTimesOf(timesMs: ArrayLike<number>): string[] {
  let [minuteMs, prefix] = [NaN, '']
  return Array.from(timesMs, (timeMs) => {
    const second = (timeMs - minuteMs) / 1000
    if (second >= 0 && second < 60 && Number.isInteger(second)) return `${prefix}${second < 10 ? '0' : ''}${second}Z`
    const text = isoTimeText(timeMs)
    minuteMs = Math.floor(timeMs / MS_PER_MINUTE) * MS_PER_MINUTE
    prefix = text.slice(0, 17)
    return text
  })
}

function* piecesOf(value: unknown, isTime: boolean): Generator<string> {
  if (value instanceof Float64Array || (Array.isArray(value) && typeof value[0] !== 'object')) {
    yield '['
    for (let at = 0; at < value.length; at += CHUNK_VALUES) {
      const chunk = value.slice(at, at + CHUNK_VALUES)
      yield (at > 0 ? ',' : '') + JSON.stringify(isTime ? isoTimesOf(chunk) : [...chunk]).slice(1, -1)
    }
    yield ']'
  } else if (typeof value === 'object' && value !== null) {
    const isList = Array.isArray(value)
    yield isList ? '[' : '{'
    for (const [index, [key, item]] of Object.entries(value)
      .filter(([, item]) => item !== undefined)
      .entries()) {
      yield (index > 0 ? ',' : '') + (isList ? '' : `${JSON.stringify(key.replace(/Ms$/, ''))}:`)
      yield* piecesOf(item, key.endsWith('Ms'))
    }
    yield isList ? ']' : '}'
  } else {
    yield JSON.stringify(isTime ? isoTimeText(value as number) : value)
  }
}
