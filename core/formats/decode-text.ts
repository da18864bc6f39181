export const LINE_END = /\r\n?|\n/
export const DOS_END_OF_FILE = '\x1a'

/** A text file as editors save it: UTF-8, UTF-16 in either byte order, or Windows-1252. Any byte-order mark is dropped. */
export function decodeText(content: string | Uint8Array): string {
  return (typeof content === 'string' ? content : decodeBytes(content)).replace(/^\uFEFF/, '')
}

function decodeBytes(bytes: Uint8Array): string {
  // Without a mark, UTF-16 shows in the zero byte of a first character that is ASCII.
  const [first, second] = bytes
  if ((first === 0xff && second === 0xfe) || second === 0) return new TextDecoder('utf-16le').decode(bytes)
  if ((first === 0xfe && second === 0xff) || first === 0) return new TextDecoder('utf-16be').decode(bytes)
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    return new TextDecoder('windows-1252').decode(bytes)
  }
}
