import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be'

export interface DecodedText {
  /** Without the byte-order mark; line ends are as they were saved. */
  text: string
  encoding: Encoding
  byteOrderMark: boolean
}

export class TextEncodingError extends Error {
  override name = 'TextEncodingError'
}

export function readText(file: string): string {
  return decodeText(readFileSync(file), file).text
}

/** Reads UTF-8 and UTF-16. A legacy code page cannot be told from its bytes, so it is refused and not guessed. */
export function decodeText(bytes: Uint8Array, fileName: string): DecodedText {
  const encoding = detectEncoding(bytes)
  if (encoding === 'utf-8' && !isUtf8(bytes)) {
    throw new TextEncodingError(
      `${fileName}:${firstUndecodableLine(bytes)}: This is not UTF-8; it may be a legacy code page such as Windows-1252. Save the file as UTF-8.`,
    )
  }
  const text = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes)
  if (encoding === 'utf-8' && text.includes('\0')) {
    const line = text.slice(0, text.indexOf('\0')).split('\n').length
    throw new TextEncodingError(`${fileName}:${line}: This line holds a NUL character, which is not text. Remove it.`)
  }
  if (text.includes('\0') || (encoding !== 'utf-8' && bytes.length % 2 === 1)) {
    throw new TextEncodingError(`${fileName}: This is not text in UTF-8 or UTF-16. Save the file as UTF-8.`)
  }
  const byteOrderMark = text.startsWith('\uFEFF')
  return { text: byteOrderMark ? text.slice(1) : text, encoding, byteOrderMark }
}

/** The bytes of a text, saved as the one that it was read from. */
export function encodeText({ text, encoding, byteOrderMark }: DecodedText): Buffer {
  const bytes = Buffer.from(byteOrderMark ? `\uFEFF${text}` : text, encoding === 'utf-8' ? 'utf8' : 'utf16le')
  return encoding === 'utf-16be' ? bytes.swap16() : bytes
}

function detectEncoding(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  // With no mark, UTF-16 shows by the zero half of its first ASCII character.
  const zero = bytes.indexOf(0)
  if (zero < 0) return 'utf-8'
  // In UTF-16 each line end has a zero too, so fewer zeros than lines are strays in a file of UTF-8.
  const count = (wanted: number): number => bytes.filter((byte) => byte === wanted).length
  if (count(0) < Math.max(2, count(0x0a)) && isUtf8(bytes)) return 'utf-8'
  return zero % 2 === 1 ? 'utf-16le' : 'utf-16be'
}

function firstUndecodableLine(bytes: Uint8Array): number {
  const lines = Buffer.from(bytes).toString('latin1').split('\n')
  return lines.findIndex((line) => !isUtf8(Buffer.from(line, 'latin1'))) + 1
}
