import { decodeNamedCharacterReference } from 'decode-named-character-reference'

const FRONT_MATTER = /^\s*---[^\S\n]*\n[\s\S]*?\n[^\S\n]*---/
/** Mermaid 13 knows these itself. A word of hexadecimal digits is a colour at the end of a style. */
const NAMED = /[#&](?!(?:amp|lt|gt|quot|nbsp|[\da-f]+);)([a-z][a-z\d]+);/gi

function numbered(written: string, name: string): string {
  const text = decodeNamedCharacterReference(name)
  if (!text) return written
  const codes = Array.from(text, (character) => String(character.codePointAt(0)))
  // With leading zeros it keeps its length, so that the places of mistakes and warnings stay true.
  return codes.map((code) => `#${code.padStart(name.length, '0')};`).join('')
}

/** Mermaid 12 reads all of HTML's named characters, such as `#eacute;`. Mermaid 13 reads few, but any by number. */
export function withNumberedEntities(source: string): string {
  if (!source.includes(';')) return source
  const start = FRONT_MATTER.exec(source)?.[0].length ?? 0
  return source.slice(0, start) + source.slice(start).replace(NAMED, numbered)
}
