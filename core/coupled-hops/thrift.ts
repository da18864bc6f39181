/** How a path saves on its reflection tables. */
export interface Thrift {
  /** Whether its instants interpolate them in a lattice that they have in common. */
  shares: boolean
  /** Whether it is a sketch or one of many samples, and so may err by some tenths of a dB. */
  isDraft: boolean
}
