/** A user's label as a file name that is safe on every system. */
export function fileNameFor(label: string, extension: string): string {
  const stem = label
    .replace(/[^\p{L}\p{N}_.+-]+/gu, '-')
    .slice(0, 80)
    .replace(/^[.-]+|[.-]+$/g, '')
  return `${/^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(stem) ? '_' : ''}${stem || 'path'}.${extension}`
}
