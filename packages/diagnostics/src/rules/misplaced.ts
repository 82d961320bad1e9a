import { type Diagram, isCode } from '../diagram.ts'
import { isHeader } from '../keywords.ts'
import { indentOf } from '../mistake.ts'
import { type Rule, type RuleSet, replacing } from './support/rule.ts'
import { asComment, asTyped, marginOf } from './support/text.ts'

const TITLE = /^\s*title(?:\s*:\s*|\s+)(?![-=&]|:::)(.*\S)/

const titleLine = (title: string): string =>
  `title: ${/^[\p{L}][\p{L}\p{N} ]*$/u.test(title) ? title : JSON.stringify(title.replace(/^"(.*)"$/, '$1'))}`

/** Puts lines into the front matter, which is made if there is none. */
function withFrontMatter(
  { lines, frontMatter }: Diagram,
  added: string[],
  replaced: Record<number, string[]>,
): Record<number, string[]> {
  const at = frontMatter?.open ?? 0
  const own = replaced[at] ?? [lines[at] ?? '']
  return {
    ...replaced,
    [at]: frontMatter ? [...own, ...added.map((text) => marginOf(own[0]) + text)] : ['---', ...added, '---', ...own],
  }
}

const title: Rule = (line, diagram, site) => {
  const text = TITLE.exec(line)?.[1]
  if (!text) return undefined
  const finding = {
    column: indentOf(line),
    message: 'Here a title goes in front matter',
    hint: 'Put title: Text between two lines of --- at the top',
  }
  const hasTitle = diagram.lines.slice(0, diagram.frontMatter?.close ?? 0).some((above) => /^title:/.test(above))
  return hasTitle ? finding : { ...finding, replaced: withFrontMatter(diagram, [titleLine(text)], { [site.line]: [] }) }
}

const realHeader = ({ code, header }: Diagram): number => code.findIndex((text, at) => at >= header && isHeader(text))

const titleAboveType: Rule = (line, diagram, site) =>
  realHeader(diagram) > site.line ? title(line, diagram, site) : undefined

const MOVABLE = /^\s*(?:accTitle\s*:.*|accDescr\s*:.*|accDescr\s*\{[^}]*\}|classDef\s.*|direction\s+\w\w)\s*$/gm

const aboveType: Rule = (line, diagram, site) => {
  const { lines, code } = diagram
  const keyword = realHeader(diagram)
  if (keyword <= site.line || TITLE.test(line)) return undefined
  const above = code.slice(site.line, keyword)
  const finding = {
    column: indentOf(line),
    message: 'The diagram’s type must come first',
    hint: `Move this line below ${code[keyword]?.trim()}`,
  }
  const isTitle = (text: string): boolean => TITLE.test(text)
  if (
    isCode(
      above
        .filter((text) => !isTitle(text))
        .join('\n')
        .replace(MOVABLE, ''),
    )
  )
    return { ...finding, hint: `${finding.hint}, or start it with %%` }
  // In these types any line would be drawn as a node.
  const isTree = /^\s*(?:mindmap|kanban)/.test(code[keyword] ?? '')
  const moved = above.flatMap((text, at) => (isCode(text) && !isTitle(text) ? [site.line + at] : []))
  const below = moved.map((at) => (isTree ? asComment : asTyped)(lines[at] ?? ''))
  const message = isTree ? `${finding.message}, and in this type the line must be a comment` : finding.message
  return {
    ...finding,
    message,
    replaced: { ...Object.fromEntries(moved.map((at) => [at, []])), [keyword]: [lines[keyword] ?? '', ...below] },
  }
}

// Mermaid takes --- for a link, so it may object on any line of the front matter, or on the one above.
const lateFrontMatter: Rule = (line, diagram, site) => {
  const { lines, header } = diagram
  const [open, close] = lines.flatMap((text, at) => (at > header && text.trim() === '---' ? [at] : []))
  if (!open || !close || site.line < open - 1 || site.line > close) return undefined
  const held = lines.slice(open + 1, close).map((text) => text.slice(Math.min(indentOf(lines[open]), indentOf(text))))
  if (!/^(?:title|config):/.test(held[0] ?? '')) return undefined
  const replaced = withFrontMatter(
    diagram,
    held,
    replacing(lines, open, close, () => undefined),
  )
  return {
    column: indentOf(line),
    message: 'Front matter comes before the diagram’s type',
    hint: 'Move it to the top',
    replaced,
  }
}

const showData: Rule = (line, { lines, header }, site) => {
  if (line.trim() !== 'showData') return undefined
  const replaced = { [header]: [lines[header]?.replace(/pie(?: showData)?/, 'pie showData') ?? ''], [site.line]: [] }
  return { column: indentOf(line), message: '"showData" goes on the first line', hint: 'Write pie showData', replaced }
}

/** A statement that is right, but stands in the wrong place. */
export const MISPLACED: RuleSet = {
  header: [titleAboveType, aboveType],
  any: [lateFrontMatter],
  flowchart: [title],
  er: [title],
  class: [title],
  state: [title],
  requirement: [title],
  block: [title],
  sankey: [title],
  pie: [showData],
}
