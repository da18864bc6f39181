/** How well measured values follow predicted ones, in their own unit. All but `samples` are NaN without samples. */
export interface Agreement {
  samples: number
  /** The mean of measured minus predicted. */
  bias: number
  /** The root mean square of measured minus predicted, bias included. */
  rms: number
  /** Pearson's; NaN if either side is constant. */
  correlation: number
}

/** A curve that varies by under a hundredth of a dB or degree is flat, and a correlation with it would mean nothing. */
const LEAST_VARIANCE = 1e-4

/** Takes the pairs in which both values are finite and which `include` accepts. */
export function agreementOf(
  measured: ArrayLike<number>,
  predicted: ArrayLike<number>,
  include: (index: number) => boolean = () => true,
): Agreement {
  let [samples, meanX, meanY, sumXX, sumYY, sumXY, sumSquares] = [0, 0, 0, 0, 0, 0, 0]
  for (let i = 0; i < measured.length; i++) {
    const x = measured[i]
    const y = predicted[i]
    if (!Number.isFinite(x - y) || !include(i)) continue
    // Welford's update, which keeps its digits when the mean is far larger than the spread.
    const dx = x - meanX
    const dy = y - meanY
    samples++
    meanX += dx / samples
    meanY += dy / samples
    sumXX += dx * (x - meanX)
    sumYY += dy * (y - meanY)
    sumXY += dx * (y - meanY)
    sumSquares += (x - y) ** 2
  }
  const varies = Math.min(sumXX, sumYY) > LEAST_VARIANCE * samples
  return {
    samples,
    bias: samples > 0 ? meanX - meanY : NaN,
    rms: Math.sqrt(sumSquares / samples),
    correlation: varies ? sumXY / Math.sqrt(sumXX * sumYY) : NaN,
  }
}

/** Of the values that are not NaN; NaN if there are none. */
export function quantile(values: ArrayLike<number>, fraction: number): number {
  const sorted = new Float64Array(values).sort()
  let count = sorted.length
  while (count > 0 && Number.isNaN(sorted[count - 1])) count--
  if (count === 0) return NaN
  const position = fraction * (count - 1)
  const below = Math.floor(position)
  return sorted[below] + (position - below) * (sorted[Math.ceil(position)] - sorted[below])
}

export function median(values: ArrayLike<number>): number {
  return quantile(values, 0.5)
}

/** The index of the first of the rising `values` that is at least `target`, or their length. */
export function firstAtLeast(values: ArrayLike<number>, target: number): number {
  let [low, high] = [0, values.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (values[middle] < target) low = middle + 1
    else high = middle
  }
  return low
}

/** The usual spacing of rising values, from at most a thousand of their steps. NaN for fewer than two. */
export function usualStep(values: ArrayLike<number>): number {
  const stride = Math.ceil(values.length / 1000)
  const steps: number[] = []
  for (let i = 1; i < values.length; i += stride) steps.push(values[i] - values[i - 1])
  return median(steps)
}
