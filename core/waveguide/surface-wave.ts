import { Complex } from 'complex.js'
import { dbPerMmPerSine, squaredIndex, type CrossSection } from './guide'

/**
 * The attenuation of Zenneck's surface wave, S² = n²/(n² + 1). Over poor ground one mode follows it. It holds much of
 * the field at the surface, so it carries the wave across a short stretch of ice although it soon dies.
 */
export function surfaceWaveDbPerMm({ ground, frequencyKHz }: Pick<CrossSection, 'ground' | 'frequencyKHz'>): number {
  const lossOver = (index2: Complex): number => index2.div(index2.add(1)).sqrt().im * dbPerMmPerSine(frequencyKHz)
  return Math.max(
    ...[ground, ...(ground.layers ?? [])].map((soil) => lossOver(new Complex(...squaredIndex(soil, frequencyKHz)))),
  )
}
