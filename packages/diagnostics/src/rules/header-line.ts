import { shorten } from '../mistake.ts'
import { advise, type Rule, type RuleSet, rewrite } from './support/rule.ts'
import { asComment, marginOf } from './support/text.ts'

const FLOWCHART = String.raw`^\s*(?:flowchart|graph)`
const afterFlowchart = (pattern: RegExp): RegExp => new RegExp(FLOWCHART + pattern.source, pattern.flags)

const DIRECTIONS: Record<string, string> = {
  topdown: 'TD',
  topbottom: 'TB',
  leftright: 'LR',
  rightleft: 'RL',
  bottomtop: 'BT',
}
const direction = (words: string): string => DIRECTIONS[words.toLowerCase().replace(/[ -]to\b|[ -]/g, '')] ?? words

/** Splits the keyword's line in two. The pattern's groups are the first line and the second. */
const split =
  (message: string, pattern: RegExp, second: (text: string) => string): Rule =>
  (line, _, site) => {
    const [, keyword, rest] = pattern.exec(line) ?? []
    if (!keyword || !rest) return undefined
    const below = second(rest)
    const replaced = { [site.line]: [keyword, `${marginOf(line)}  ${below}`] }
    return {
      column: line.indexOf(rest, keyword.length),
      message,
      hint: `Write ${shorten(below)} on the next line`,
      replaced,
    }
  }

/** Mistakes in what follows the keyword on its line. */
export const HEADER_LINE: RuleSet = {
  header: [
    rewrite('A direction is written in capitals', afterFlowchart(/\s+(TB|TD|BT|LR|RL)\b/i), (typed) =>
      typed.toUpperCase(),
    ),
    rewrite('A direction is set off by a space alone', afterFlowchart(/(:\s*|[-_]|)(?:TB|TD|BT|LR|RL)\b/i), ' '),
    rewrite('A direction is written as two letters', afterFlowchart(/\s+([a-z -]{7,}?)\s*$/i), direction),
    split(
      'A statement needs a line of its own',
      /^(\s*(?:flowchart|graph)\s+(?:TB|TD|BT|LR|RL))\s+(\w.*(?:--|==|[\])}]).*)/,
      (rest) => rest,
    ),
    split(
      'This type takes its direction as a statement',
      /^(\s*classDiagram(?:-v2)?)\s+(TB|TD|BT|LR|RL)\s*$/,
      (typed) => `direction ${typed.replace('TD', 'TB')}`,
    ),
    split(
      'This type has no direction, so it becomes a comment',
      /^(\s*(?:sequenceDiagram|mindmap|gantt|journey|pie))\s+(TB|TD|BT|LR|RL)\s*$/,
      asComment,
    ),
    rewrite(
      'A Git graph’s direction ends with a colon',
      /^\s*gitGraph\s+((?:TB|TD|BT|LR))\s*$/,
      (typed) => `${typed.replace('TD', 'TB')}:`,
    ),
    rewrite(
      'The diagram’s type is one word',
      /^\s*(?:pie|gantt|journey|timeline|mindmap)(\s+(?:chart|diagram))(?=\s*$|\s+title\s)/i,
      '',
    ),
    rewrite('The diagram’s type has no colon after it', /^\s*(?!gitGraph)[\w-]+(:)\s*$/, ''),
    rewrite('A space must follow the diagram’s type', /^\s*pie()(?:title|showData)\b/, ' '),
    rewrite(
      'A title starts with "title"',
      /^\s*pie\s+(?:showData\s+)?()(?!title|showData|chart|acc[TD])\p{L}[^:]*$/iu,
      'title ',
    ),
    advise('This is not a direction', afterFlowchart(/\s+(?!(?:TB|TD|BT|LR|RL)\b)(?=\S)/), 'Write TD, BT, LR or RL'),
  ],
}
