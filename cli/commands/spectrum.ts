import type { Command } from 'commander'
import { addCommand, numberBetween } from '../common-options'
import { addNoiseOptions, type NoiseFlags } from '../planning/options'

export interface SpectrumFlags extends NoiseFlags {
  fromKhz?: number
  toKhz?: number
  stepKhz?: number
}

export function addSpectrum(program: Command): void {
  const command = addCommand(program, 'spectrum <scenario...>', 'the field at the receiver against frequency')
    .option('--from-khz <kHz>', 'the lowest frequency (default: 10)', numberBetween(3, 100))
    .option('--to-khz <kHz>', 'the highest (default: 60)', numberBetween(3, 100))
    .option('--step-khz <kHz>', 'the step between them (default: 1)', numberBetween(0.001, 100))
  addNoiseOptions(command).action(async (files: string[], flags: SpectrumFlags) => {
    const { runSpectrum } = await import('../planning/run-planning')
    await runSpectrum(files, flags)
  })
}
