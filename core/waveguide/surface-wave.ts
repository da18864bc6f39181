import { dbPerMmPerSine, squaredIndex, type CrossSection } from './guide'

/**
 * The attenuation of Zenneck's surface wave, S² = n²/(n² + 1). Over poor ground one mode follows it. It holds much of
 * the field at the surface, so it carries the wave across a short stretch of ice although it soon dies.
 */
export function surfaceWaveDbPerMm({ ground, frequencyKHz }: Pick<CrossSection, 'ground' | 'frequencyKHz'>): number {
  let mostSineIm = 0
  for (const soil of ground.layers ? [ground, ...ground.layers] : [ground]) {
    const index2 = squaredIndex(soil, frequencyKHz)
    // S² = 1 - 1/(n² + 1)
    const norm = (index2[0] + 1) ** 2 + index2[1] ** 2
    const re = 1 - (index2[0] + 1) / norm
    const im = index2[1] / norm
    mostSineIm = Math.max(mostSineIm, im / Math.sqrt(2 * (Math.sqrt(re * re + im * im) + re)))
  }
  return mostSineIm * dbPerMmPerSine(frequencyKHz)
}
