// Lengths of a scenario's lists, which its schema and the window's editors both keep to.
export const MOST_HEIGHTS = 20_000
export const MOST_IONS = 20
export const MOST_LAYERS = 20
