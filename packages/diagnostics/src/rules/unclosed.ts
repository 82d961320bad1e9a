import { endsWithBlockBrace } from '../blocks.ts'
import type { Diagram } from '../diagram.ts'
import type { Finding, RuleSet } from './support/rule.ts'
import { hideStrings, hideText } from './support/text.ts'

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}', '|': '|' }

/** A quote or bracket that its line leaves open. Where it should close is for the writer to say. */
export function unclosed(line: string, { type }: Diagram): (Finding & { closer: string }) | undefined {
  const statement = endsWithBlockBrace(line, type) ? line.trimEnd().slice(0, -1) : line
  const text = (['sequence', 'state', 'class'].includes(type) ? hideText : hideStrings)(statement)
  const finding = (column: number, closer: string): Finding & { closer: string } => {
    const name = closer === '"' ? 'quote' : `"${text[column]}"`
    return { column, closer, message: `This ${name} is never closed`, hint: `Add the closing ${closer}` }
  }
  if (text.split('"').length % 2 === 0) {
    // Of an odd number of quotes, the open one is the first whose partner seems to open a string itself.
    const early = /[[({|]"[^"]*[[({|]"/.exec(line)
    return finding(early ? early.index + 1 : text.lastIndexOf('"'), '"')
  }
  const syntax =
    type === 'er' || type === 'class'
      ? text.replace(/[|}o]{1,2}(?:--|\.\.)[|{o]{1,2}/, (link) => ' '.repeat(link.length))
      : text
  const open: number[] = []
  for (let column = 0; column < syntax.length; column++) {
    const character = syntax.charAt(column)
    if (character === CLOSERS[syntax.charAt(open.at(-1) ?? -1)]) open.pop()
    else if (character in CLOSERS && (character !== '|' || type === 'flowchart')) open.push(column)
  }
  const [first] = open
  return first === undefined ? undefined : finding(first, CLOSERS[syntax.charAt(first)] ?? '')
}

export const UNCLOSED: RuleSet = { any: [unclosed] }
