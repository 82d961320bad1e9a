// All but what is known to be harmless: Mermaid reads Markdown, HTML, math, icons and directives even in quotes.
const MEANINGFUL = /[^\p{L}\p{M}\p{N}\p{Emoji_Presentation} .,()/!?'+-]|^[-+]|(?<=^\d+)[.)]|(?<=direction) /gu

/** A flowchart label, with its quotes, that shows `text` as it is. */
export function quotedLabel(text: string): string {
  const lines = text.toWellFormed().split(/\r\n?|\n/)
  const escaped = lines.map((line) =>
    line
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim()
      .replace(MEANINGFUL, (character) => `#${character.codePointAt(0)};`),
  )
  return `"${escaped.join('<br>') || ' '}"`
}
