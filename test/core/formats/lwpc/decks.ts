import { importFile } from '../../../../core/formats/import-file'

export const HEAD = 'tx-data site 24 44.6 67.3 100 0 0 0\nbearings 50\nrange-max 3000\n'

export const DENSITIES = `A title
Density-Table
 90  1.0E+03  1.0E+03
 70  1.0D+02  3.0E+02
 50  1.0E+00  1.0E+03
 -9.
`

export const COLLISIONS = `A title
; three kinds of particle
Species 3
Collision-Frequency-Table
 90  1e5  1e4
 50  1e9  1e6
 -9
`

/** Imports a deck whose neighbours are `files`, keyed in lower case. */
export function read(deck: string | Uint8Array, files: Record<string, string> = {}) {
  return importFile('deck.inp', deck, (path) =>
    Object.hasOwn(files, path.toLowerCase())
      ? { file: path, bytes: Buffer.from(files[path.toLowerCase()]) }
      : undefined,
  )
}

/** The scenario of a deck that is `HEAD`, these lines and a start. */
export function scenarioOf(lines: string, files = {}) {
  return read(`${HEAD}${lines}\nstart\n`, files).paths[0].scenario
}
