export type FileKind = 'scenario' | 'lwpc' | 'lmp'

/** Which program a file is for, by its content first. It is cheap, so the other programs' readers can load lazily. */
export function fileKindOf(name: string, text: string): FileKind {
  if (/^\s*[{[]/.test(text)) return /"(segment_ranges|output_ranges|inputs)"\s*:/.test(text) ? 'lmp' : 'scenario'
  return /\.inp$/i.test(name) || /^[tj]x[-_]d/im.test(text) ? 'lwpc' : 'scenario'
}
