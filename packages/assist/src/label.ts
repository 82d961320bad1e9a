// All but what is known to be harmless: Mermaid reads Markdown, HTML, math, icons and directives even in quotes.
const MEANINGFUL = /[^\p{L}\p{M}\p{N}\p{Emoji_Presentation} .,()/!?'+-]|^[-+]|(?<=^\d+)[.)]|(?<=direction) /gu
// Mermaid turns these pairs into `&` and `;` in the finished SVG, so an invisible joiner keeps them apart.
const PLACEHOLDER = /ﬂ(?=°)|¶(?=ß)/g

/** A flowchart label, with its quotes, that shows `text` as it is. */
export function quotedLabel(text: string): string {
  const lines = text.toWellFormed().split(/\r\n?|\n/)
  const escaped = lines.map((line) =>
    line
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim()
      .replace(PLACEHOLDER, '$&\u2060')
      .replace(MEANINGFUL, (character) => `#${character.codePointAt(0)};`),
  )
  // Older versions know only <br>, but a tag makes Mermaid undo the escapes before it looks for icons, math and \n.
  const lineBreak = /[\\$:]/.test(text) ? '\\n' : '<br>'
  return `"${escaped.join(lineBreak) || ' '}"`
}
