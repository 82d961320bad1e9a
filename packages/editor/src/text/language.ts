import { type CompletionContext, type CompletionResult, completeAnyWord } from '@codemirror/autocomplete'
import { HighlightStyle, StreamLanguage, type StringStream, syntaxHighlighting } from '@codemirror/language'
import type { Extension } from '@codemirror/state'
import { tags } from '@lezer/highlight'
import { HEADERS, headerOf, keywordsOf } from './words.ts'

interface Place {
  header: string
  isInFrontMatter: boolean
}

const WORD = /^[\p{L}_][\p{L}\p{N}_]*(?:-[\p{L}\p{N}]+)*/u
const ARROW = /^(?:<<?|<\||[|}][|o]|\*)?(?:[-=.~]{2,}|-(?=[>)]))(?:>>?|\|>|[|o][|{]|[xo](?=\s)|[*)])?/
const LABEL = /^(?:"[^"]*"?|\|[^|]*\||\[+(?:"[^"]*"|[^\]])*\]+|\(+(?:"[^"]*"|[^)])*\)+|\{+[^{}]*\}+)/
/** The types in which a colon starts prose. */
const HAS_MESSAGES = /^(sequence|state|er|class)Diagram/

// Colouring is by eye, one line at a time. Only Mermaid's parser says what is right.
function token(stream: StringStream, place: Place): string | null {
  if (!place.header && stream.sol() && stream.match(/^\s*---\s*$/)) {
    place.isInFrontMatter = !place.isInFrontMatter
    return 'meta'
  }
  if (place.isInFrontMatter) return stream.match(/^.+/) ? 'meta' : null
  if (stream.eatSpace()) return null
  if (stream.match(/^%%.*/)) return 'comment'
  if (stream.match(ARROW)) return 'operator'
  if (stream.match(LABEL)) return 'string'
  if (HAS_MESSAGES.test(place.header) && stream.match(/^:(?!:).*/)) return 'string'
  if (stream.match(/^(#[\da-f]{3,8}\b|\d+(\.\d+)?)/i)) return 'number'
  if (!stream.match(WORD)) {
    stream.next()
    return null
  }
  if (place.header) return keywordsOf(place.header).includes(stream.current()) ? 'keyword' : null
  place.header = stream.current()
  return 'keyword'
}

function completeKeyword(context: CompletionContext): CompletionResult | null {
  const word = context.matchBefore(/\w[\w-]*/)
  if (!word && !context.explicit) return null
  const from = word?.from ?? context.pos
  const header = headerOf(context.state.sliceDoc(0, from))
  const options = header
    ? keywordsOf(header).map((label) => ({ label }))
    : [...HEADERS].map(([label, detail]) => ({ label, detail }))
  return { from, options, validFor: /^[\w-]*$/ }
}

const language = StreamLanguage.define<Place>({
  name: 'mermaid',
  startState: () => ({ header: '', isInFrontMatter: false }),
  token,
  languageData: { commentTokens: { line: '%%' }, autocomplete: completeKeyword },
})

const colors = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--ed-keyword)', fontWeight: '600' },
  { tag: tags.string, color: 'var(--ed-string)' },
  { tag: [tags.operator, tags.number], color: 'var(--ed-operator)' },
  { tag: [tags.comment, tags.meta], color: 'var(--ed-muted)', fontStyle: 'italic' },
])

export const mermaidLanguage: Extension = [
  language,
  language.data.of({ autocomplete: completeAnyWord }),
  syntaxHighlighting(colors),
]
