import { readRecording } from '../formats/recordings/read-recording'
import { InputError } from '../input-error'
import { centredFlux } from '../measurements/flux'
import type { FlareSeries } from '../medium/events/events'
import { flareSeriesOf } from '../medium/events/flare-flux'
import { readInputFile, withFileName } from './input-files'

const MOST_BYTES = 256 * 2 ** 20

export async function readFluxFile(file: string): Promise<FlareSeries> {
  const bytes = readInputFile(file, 'X-ray file', MOST_BYTES)
  try {
    const { xray } = await readRecording(bytes, { fileName: file })
    if (!xray) throw new InputError('A flare needs a GOES file of X-ray flux, but this is not one.')
    return flareSeriesOf(centredFlux(xray).timeMs, xray.longWPerM2)
  } catch (error) {
    throw withFileName(file, error)
  }
}
