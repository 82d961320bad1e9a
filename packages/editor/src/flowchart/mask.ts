const FRONT_MATTER = /^\uFEFF?([^\S\r\n]*)-{3}\s*[\r\n].*?[\r\n]\1-{3}[^\S\r\n]*(?=[\r\n]|$)/s
const DIRECTIVE = /%%\{.*?\}%%/gs
const COMMENT = /^[^\S\r\n]*%%(?!\{)[^\r\n]+/gm

export interface Masked {
  /** The source as Mermaid's parser gets it, with every character in its place. */
  text: string
  /** `text`, in which the `;` of an entity does not look like the end of a statement. */
  code: string
  /** Front matter, directives and comments. */
  comments: string[]
}

export function mask(source: string): Masked {
  const comments: string[] = []
  const blank = (comment: string): string => {
    comments.push(comment.trim())
    return comment.replace(/[^\r\n]/g, ' ')
  }
  const dropSemicolon = (style: string): string => `${style.slice(0, -1)} `
  const text = source
    .replace(/<\w[^>]*>/g, (tag) => tag.replace(/="([^"]*)"/g, "='$1'"))
    .replace(FRONT_MATTER, blank)
    .replace(DIRECTIVE, blank)
    .replace(COMMENT, blank)
    // Mermaid does this to keep `fill:#fff;` from being an entity, and it does it inside labels too.
    .replace(/style.*:\S*#.*;/g, dropSemicolon)
    .replace(/classDef.*:\S*#.*;/g, dropSemicolon)
  return { text, code: text.replace(/(#\w+);/g, '$1_'), comments }
}
