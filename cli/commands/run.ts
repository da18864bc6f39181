import type { Command } from 'commander'
import type { DistanceResult } from '../../core/study/results'
import { addCommand, studyOptionsOf, type CommonFlags } from '../common-options'
import { signalColumns, type Table } from '../output'
import { forEachScenario } from '../session'

export function addRun(program: Command): void {
  addCommand(program, 'run <scenario...>', 'amplitude and phase against distance').action(
    (files: string[], flags: CommonFlags) =>
      forEachScenario(files, flags, {
        study: (engine, scenario, job) => engine.distance(scenario, studyOptionsOf(flags), job),
        table,
      }),
  )
}

function table(result: DistanceResult): Table {
  const { distanceKm, amplitudeDb, phaseDeg } = result.receiver
  const atReceiver = `${amplitudeDb.toFixed(2)} dB(µV/m), ${phaseDeg.toFixed(1)}°, for ${result.powerKW} kW`
  return {
    caption: [`At ${distanceKm.toFixed(1)} km: ${atReceiver}`],
    columns: [{ heading: 'Distance (km)', values: result.distanceKm, digits: 3 }, ...signalColumns(result)],
  }
}
