import { readArrow } from './arrow.ts'
import { readLabel } from './label.ts'
import type { Chain, Direction, Mention, Statement, Word } from './model.ts'
import { ID, LABEL, readMention } from './read-mention.ts'
import type { Scanner } from './scanner.ts'

const SPACE = /[^\S\r\n]*/y
const REST = /(?:[^\S\r\n]*(?:"[^"]*"|[^\s;]))*/y
const STATEMENT_END = /[^\S\r\n]*(?:[;\r\n]|$)/y
const ACCESSIBLE = /acc(?:Title|Descr)\s*:\s*.*|accDescr\s*\{[^}]*\}/y
const DIRECTIONS: Record<string, Direction> = { LR: 'LR', RL: 'RL', BT: 'BT', '>': 'LR', '<': 'RL', '^': 'BT' }

export const directionOf = (word = ''): Direction => DIRECTIONS[word] ?? 'TB'

function readGroup(scanner: Scanner): Mention[] | undefined {
  const group: Mention[] = []
  do {
    const mention = readMention(scanner)
    if (!mention) return undefined
    group.push(mention)
  } while (scanner.take(/[^\S\r\n]+&[^\S\r\n]+/y))
  return group
}

function readChain(scanner: Scanner): Chain | undefined {
  const chain: Chain = { kind: 'chain', start: scanner.at, end: scanner.at, groups: [], arrows: [] }
  for (;;) {
    const group = readGroup(scanner)
    if (!group) return undefined
    chain.groups.push(group)
    const arrow = scanner.attempt(() => readArrow(scanner))
    if (!arrow) return { ...chain, end: scanner.at }
    chain.arrows.push(arrow)
    scanner.take(arrow.label && !arrow.isInline ? SPACE : /\s*/y)
  }
}

function readSubgraph(scanner: Scanner, start: number): Statement | undefined {
  scanner.take(SPACE)
  const written = scanner.take(/(?:[^\S\r\n]*(?:"[^"]*"|[^\s;["]))*/y)?.value ?? ''
  const name = written.replace(/^"`?|`?"$/g, '').trim()
  const title = scanner.take(/[^\S\r\n]*\[/y) && scanner.take(LABEL)
  if (title && !scanner.takeText(']')) return undefined
  const id = title || !/\s/.test(name) ? name : ''
  return {
    kind: 'subgraph',
    start,
    end: scanner.at,
    id: id || undefined,
    title: readLabel(title?.value ?? written).text,
  }
}

function readTargets(scanner: Scanner, start: number): Statement | undefined {
  const kind = scanner.take(/\w+/y)?.value as 'style' | 'class' | 'click' | 'linkStyle'
  const targets: Word[] = []
  do {
    scanner.take(SPACE)
    const target = scanner.take(ID)
    if (!target) return undefined
    targets.push(target)
  } while (scanner.takeText(','))
  scanner.take(REST)
  return { kind, start, end: scanner.at, targets }
}

function readKnown(scanner: Scanner): Statement | undefined {
  const start = scanner.at
  if (scanner.take(ACCESSIBLE) || scanner.take(/classDef\b[^;\r\n]*/y)) return { kind: 'other', start, end: scanner.at }
  if (scanner.take(/end\b/y)) return { kind: 'end', start, end: scanner.at }
  const direction = scanner.peek(/direction\s+(TB|TD|BT|LR|RL).*/y)
  if (direction) {
    scanner.at += direction[0].length
    return { kind: 'direction', start, end: scanner.at, direction: directionOf(direction[1]) }
  }
  // Mermaid takes any line with these words for a direction, whatever else it holds.
  if (scanner.peek(/.*direction\s+(?:TB|TD|BT|LR|RL)/y)) return undefined
  let statement: Statement | undefined
  if (scanner.take(/subgraph\b/y)) statement = readSubgraph(scanner, start)
  else if (scanner.peek(/(?:style|class|click|linkStyle)\s/y)) statement = readTargets(scanner, start)
  else statement = readChain(scanner)
  return scanner.peek(STATEMENT_END) && statement
}

export function readStatements(scanner: Scanner): Statement[] {
  const statements: Statement[] = []
  while (scanner.take(/[\s;]*/y) && !scanner.isDone) {
    const start = scanner.at
    const known = scanner.attempt(() => readKnown(scanner))
    if (!known) scanner.take(/.+/y)
    statements.push(known ?? { kind: 'unread', start, end: scanner.at })
  }
  return statements
}
