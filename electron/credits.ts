export const DATA_CREDITS = 'Coasts and borders: Natural Earth. Geomagnetic field: IGRF-14 (IAGA).'
