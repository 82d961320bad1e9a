import { isCode } from '../diagram.ts'
import { indentOf } from '../mistake.ts'
import { inMermaidsWords } from '../wording.ts'
import { hideLabels } from './support/labels.ts'
import type { Rule, RuleSet } from './support/rule.ts'
import { asComment } from './support/text.ts'

const LINK = /--|==|-\.|~~~/

// A linkStyle counts only the links above it.
const aboveItsLinks: Rule = (line, { code, lines }, site) => {
  const last = code.findLastIndex(isCode)
  const hasLinkBelow = code.slice(site.line + 1).some((text) => LINK.test(hideLabels(text)))
  if (site.code !== 'LINK_STYLE_INDEX' || !hasLinkBelow || !/^\s*linkStyle\s/.test(line)) return undefined
  const replaced = { [site.line]: [], [last]: [lines[last] ?? '', line] }
  return {
    column: indentOf(line),
    message: 'A linkStyle must come after its links',
    hint: 'Move it to the end',
    replaced,
  }
}

const pastTheLast: Rule = (line, _, { code, message = '' }) => {
  const [, keyword, list = '', style] = /^(\s*linkStyle\s+)([\d,]+)(\s.*)$/.exec(line) ?? []
  const missing = Number(/^linkStyle (\d+)/.exec(message)?.[1])
  if (code !== 'LINK_STYLE_INDEX' || !keyword || !list.split(',').includes(String(missing))) return undefined
  const kept = list.split(',').filter((index) => Number(index) < missing)
  const finding = {
    column: indentOf(line),
    message: `${inMermaidsWords(message).message}, so the line must be a comment`,
    hint: 'Count the links from 0, or start this line with %%',
  }
  return kept.length
    ? { ...finding, above: [asComment(line)], fixed: keyword + kept.join() + style }
    : { ...finding, fixed: asComment(line) }
}

/** A linkStyle whose link Mermaid cannot find. */
export const LINK_STYLES: RuleSet = { flowchart: [aboveItsLinks, pastTheLast] }
