import { InputError } from '../input-error'
import type { Place } from '../medium/place'
import { wrapDeg } from '../numeric/angles'
import { toDecimals } from '../numeric/rounding'
import { LOCATOR, locatorOf, locatorPlace } from './locator'

export { locatorOf }

export type Axis = 'latitude' | 'longitude'
export type CoordinateStyle = 'decimal' | 'dms' | 'locator'

const SIDES = { latitude: 'NS', longitude: 'EW' }
const NUMBER = String.raw`(\d+(?:\.\d*)?|\.\d+)`
const ANGLE = new RegExp(`^([-+]?) ?${NUMBER}(?:(?: ?[°D:] ?| )${NUMBER}(?:(?: ?[':] ?| )${NUMBER} ?"?| ?')?| ?[°D])?$`)
const LONGEST_TEXT = 100
const EXAMPLES = `53.39, -6.34 or 53°23'24"N 6°20'24"W, or a locator such as IO63tj`

/** One latitude or longitude, in decimal degrees or with minutes and seconds, and with a sign or a letter for its side. */
export function parseAngle(text: string, axis: Axis): number {
  const [, before, body, after] = /^([NSEW]?) ?(.*?) ?([NSEW]?)$/.exec(plain(text).replaceAll(',', '.')) ?? []
  const [, sign, ...parts] = ANGLE.exec(body) ?? []
  const side = before + after
  const given = parts.filter((part) => part !== undefined)
  if (given.length === 0 || side.length > 1 || given.slice(0, -1).some((part) => part.includes('.'))) {
    throw new InputError(`"${text}" is not a ${axis}. Write it like 53.39 or 53°23'24"${SIDES[axis][0]}.`)
  }
  if (!SIDES[axis].includes(side)) throw new InputError(`"${text}" has ${side}, which is no side for a ${axis}.`)
  if (side && sign === '-') throw new InputError(`"${text}" has both a minus sign and ${side}. Keep one.`)
  const [degrees, minutes = 0, seconds = 0] = given.map(Number)
  if (minutes >= 60 || seconds >= 60) throw new InputError(`In "${text}", minutes and seconds must be under 60.`)
  const angleDeg = (sign === '-' || side === SIDES[axis][1] ? -1 : 1) * (degrees + minutes / 60 + seconds / 3600) + 0
  if (axis === 'latitude' && Math.abs(angleDeg) > 90) {
    throw new InputError(`The latitude "${text}" must be from -90 to 90. Are latitude and longitude swapped?`)
  }
  if (angleDeg < -180 || angleDeg > 360) throw new InputError(`The longitude "${text}" must be from -180 to 360.`)
  return angleDeg > 180 ? wrapDeg(angleDeg) : angleDeg
}

/** Latitude and longitude, in that order unless letters say otherwise, or the middle of a Maidenhead square. */
export function parsePlace(text: string): Place {
  const tidy = plain(text)
  if (LOCATOR.test(tidy)) return locatorPlace(tidy)
  const halves = halvesOf(tidy)
  if (halves?.length !== 2) throw new InputError(`"${text}" is not a position. Write it like ${EXAMPLES}.`)
  const [latitude, longitude] = /[EW]/.test(halves[0]) && /[NS]/.test(halves[1]) ? halves.toReversed() : halves
  return { latDeg: parseAngle(latitude.trim(), 'latitude'), lonDeg: parseAngle(longitude.trim(), 'longitude') }
}

export function formatAngle(angleDeg: number, axis: Axis, style: 'decimal' | 'dms' = 'decimal'): string {
  const signedDeg = axis === 'longitude' && Math.abs(angleDeg) > 180 ? wrapDeg(angleDeg) : angleDeg
  const side = SIDES[axis][signedDeg < 0 ? 1 : 0]
  if (style === 'decimal') return `${toDecimals(Math.abs(signedDeg), 5)}° ${side}`
  const tenths = Math.round(Math.abs(signedDeg) * 36_000)
  const minutes = String(Math.floor(tenths / 600) % 60).padStart(2, '0')
  return `${Math.floor(tenths / 36_000)}°${minutes}′${((tenths % 600) / 10).toFixed(1).padStart(4, '0')}″ ${side}`
}

export function formatPlace(place: Place, style: CoordinateStyle = 'decimal'): string {
  if (style === 'locator') return locatorOf(place)
  return `${formatAngle(place.latDeg, 'latitude', style)}, ${formatAngle(place.lonDeg, 'longitude', style)}`
}

/** Capitals, single spaces, and one spelling for each of the marks that word processors vary. */
function plain(text: string): string {
  if (text.length > LONGEST_TEXT) throw new InputError(`A position has at most ${LONGEST_TEXT} characters.`)
  return text
    .replace(/[−–]/g, '-')
    .replace(/[º˚]/g, '°')
    .replace(/[′’´]/g, "'")
    .replace(/[″”]|''/g, '"')
    .replace(/\s+/g, ' ')
    .trim()
    .toUpperCase()
}

function halvesOf(text: string): string[] | undefined {
  if (/[;/]/.test(text)) return text.split(/[;/]/)
  const lettered = /^([NSEW].+?),? ?([NSEW].+)$/.exec(text) ?? /^(.+?[NSEW]),? ?(.+[NSEW])$/.exec(text)
  if (lettered) return lettered.slice(1)
  if (text.includes(', ')) return text.split(', ')
  // A lone comma between whole numbers may be a decimal mark, and two or more are.
  if (text.split(',').length === 2 && /[.°]|,-/.test(text)) return text.split(',')
  const words = text.split(' ')
  if (words.length % 2) return undefined
  return [words.slice(0, words.length / 2).join(' '), words.slice(words.length / 2).join(' ')]
}
