// Retakes the manual's pictures: `npm run pictures -- [--recordings FOLDER] [SCENE...]`. See docs/maintainers/checks.md.
import { parseArgs } from 'node:util'
import { play, type Scene } from './camera'
import * as campaigns from './campaigns'
import * as measurements from './measurements'
import * as paths from './paths'
import * as tutorial from './tutorial'

const SCENES: Record<string, Scene> = { ...paths, ...measurements, ...campaigns, ...tutorial }

const { values, positionals } = parseArgs({ options: { recordings: { type: 'string' } }, allowPositionals: true })
const names = positionals.length > 0 ? positionals : Object.keys(SCENES)
const unknown = names.find((name) => !SCENES[name])
if (unknown) throw new Error(`There is no scene ${unknown}. Choose from ${Object.keys(SCENES).join(', ')}.`)
for (const name of names) await play(SCENES[name], values.recordings)
