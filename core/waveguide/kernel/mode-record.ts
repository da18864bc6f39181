// One mode, as complex numbers. ../mode-table.ts reads the same layout.
export const SINE = 0
/** The ground's impedances: Fx = -TM_IMPEDANCE·Gy and Fy = TE_IMPEDANCE·Gx. */
export const TM_IMPEDANCE = 1
export const TE_IMPEDANCE = 2
/** Gy and Gx at the ground, of the mode and of its adjoint, scaled to make the norm 1. */
export const GY = 3
export const GX = 4
export const ADJOINT_GY = 5
export const ADJOINT_GX = 6
/** The share of the energy in the vertical polarisation, and how far the mode is from meeting (8) in a real sweep. */
export const QUALITY = 7
export const RECORD_SIZE = 8
