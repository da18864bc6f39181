import type { Command } from 'commander'
import type { ModesResult } from '../../core/study/modes'
import { addCommand, studyOptionsOf, type CommonFlags } from '../common-options'
import type { Table } from '../output'
import { forEachScenario } from '../session'

export function addModes(program: Command): void {
  addCommand(program, 'modes <scenario...>', 'the normal waves of each segment').action(
    (files: string[], flags: CommonFlags) =>
      forEachScenario(files, flags, {
        study: (engine, scenario, job) => engine.modes(scenario, studyOptionsOf(flags), job),
        table,
      }),
  )
}

function table({ segments }: ModesResult): Table {
  const rows = segments.flatMap(({ startKm, modes }) =>
    modes.map((mode, index) => ({ startKm, number: index + 1, ...mode })),
  )
  const column = (heading: string, key: keyof (typeof rows)[number], digits: number): Table['columns'][number] => ({
    heading,
    values: rows.map((row) => row[key]),
    digits,
  })
  return {
    columns: [
      column('Segment from (km)', 'startKm', 1),
      column('Mode', 'number', 0),
      column('Re S0', 'sineRe', 7),
      column('Im S0', 'sineIm', 7),
      column('Attenuation (dB/Mm)', 'attenuationDbPerMm', 3),
      column('v/c', 'phaseVelocity', 5),
      column('Polarisation', 'polarisation', 0),
    ],
  }
}
