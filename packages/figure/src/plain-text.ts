import { decodeNamedCharacterReference } from 'decode-named-character-reference'

function character(entity: string, name: string): string {
  const code = Number(name.startsWith('x') ? `0${name}` : name)
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : decodeNamedCharacterReference(name) || entity
}

/** A label as it would be read aloud. The result is text, never to be used as markup. */
export function plainText(label: unknown): string {
  if (Array.isArray(label)) return plainText(label[0])
  if (typeof label === 'object' && label && 'text' in label) return plainText(label.text)
  if (typeof label !== 'string' && typeof label !== 'number') return ''
  return (
    String(label)
      .replace(/<\/?(br|p|div|li|hr)\b[^<>]*>|\\n|\bfa[bklrs]?:fa-[\w-]+/gi, ' ')
      .replace(/<\/?[a-z][^<>]*>|\*\*|`/gi, '')
      .replace(/(?<![\w*])([*_])(?=\S)([^*_]*\S)\1(?![\w*])/g, '$2')
      // Mermaid's parser holds an entity such as #quot; between these marks.
      .replace(/ﬂ°°?(\w+)¶ß/g, '&$1;')
      .replace(/&#?(\w+);/g, character)
      .replace(/\s+/g, ' ')
      .trim()
  )
}
