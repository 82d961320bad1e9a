import highlighter from 'highlight.js/lib/common'

export const highlight = (source: string, language: string): string | undefined =>
  highlighter.getLanguage(language) && highlighter.highlight(source, { language, ignoreIllegals: true }).value
