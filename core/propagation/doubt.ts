export type DoubtCode =
  | 'not-converged'
  | 'near-step'
  | 'steep-slope'
  | 'power-grows'
  | 'top-not-converged'
  | 'thin-top'
  | 'profile-continued'
  | 'profile-bottom'
  | 'modes-doubtful'
  | 'no-modes'
  | 'surface-wave-left-out'
  | 'outside-validated-range'
  | 'antenna-in-plasma'
  | 'methods-differ'
  | 'sums-differ'
  | 'sky-wave-faint'
  | 'hops-approximate'
  | 'hops-faint'

/** A reason to distrust the field of one wave, between two distances along its own way. */
export interface Doubt {
  code: DoubtCode
  startKm: number
  endKm: number
  /** An estimate, as a share of the field's rms level there. Absent where nothing is known of it. */
  error?: number
  /** The same for the phase, where it has been measured apart. */
  errorDeg?: number
  /** What was found, in a few words that the warning quotes. */
  subject?: string
}

export type DoubtSink = (doubt: Doubt) => void
