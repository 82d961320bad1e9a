import { advise, keywordCase, type Rule, type RuleSet, rewrite } from './support/rule.ts'
import { asTyped } from './support/text.ts'

const noColon = (keywords: string): Rule =>
  rewrite('This keyword has no colon after it', new RegExp(String.raw`^\s*(?:${keywords})(\s*:\s*)\S`), ' ')

const POINT_STYLE = '(?:radius|color|stroke-color|stroke-width)'
const coordinate = (typed: string): string => (Number(typed) <= 1 ? String(Number(typed)) : typed)
const point = (typed: string): string => `: [${typed.match(/[\d.]+/g)?.join(', ')}]`

/** A comma, colon or bracket that is missing, or is there and should not be. */
export const SEPARATORS: RuleSet = {
  quadrantchart: [
    rewrite(
      'A point’s styles are separated by commas',
      new RegExp(String.raw`${POINT_STYLE}\s*:\s*[^\s,;]+(;\s*|\s+)${POINT_STYLE}\s*:`),
      ', ',
    ),
    noColon('title|[xy]-axis|quadrant-[1-4]'),
    rewrite('A quadrant is named as in quadrant-1', /^\s*quadrant([ _]?)[1-4]\b/, '-'),
    rewrite(
      'A point is written Name: [0.3, 0.6]',
      /^\s*(?![xy]-axis|quadrant|title)\S.*?(?<![\s:])(\s*\[[\d.]+,\s*[\d.]+\]|:\s*\[[\d.]+\s+[\d.]+\]|:\s*\([\d.]+,\s*[\d.]+\)|:\s*[\d.]+,\s*[\d.]+)\s*$/,
      point,
    ),
    rewrite('A coordinate is written 0, 1 or as in 0.5', /:\s*\[(?:[\d.]+\s*,)?\s*(1\.0+|\.\d+)\s*[,\]]/, coordinate),
    advise(
      'A coordinate lies between 0 and 1',
      /:\s*\[(?:[01](?:\.\d+)?\s*,)?\s*(?=-|[2-9]|1\d|1\.0*[1-9])/,
      'Scale the values, as in Name: [0.3, 0.6]',
    ),
  ],
  xychart: [
    noColon('title|[xy]-axis|bar|line'),
    rewrite('Values are separated by commas', /^\s*(?:bar|line)\b.*\[[^\]]*?\d(\s+)-?\d/, ', '),
    rewrite('A list cannot end with a comma', /(,\s*)\]\s*$/, ''),
    rewrite(
      'A list goes in square brackets',
      /^\s*(?:bar|line|x-axis)\s+([^[\]>]+,[^[\]>]*[^[\]>\s])\s*$/,
      (list) => `[${list}]`,
    ),
    rewrite(
      'A value is a plain number',
      /^\s*(?:bar|line)\b[^[]*(\[[-\d.%"',\s]+\])\s*$/,
      (list) => list.replace(/["'%]/g, ''),
      asTyped,
    ),
    rewrite('A series’ name comes before its values', /^\s*(?:bar|line)\s+(\[.*\]\s+"[^"]*")\s*$/, (typed) =>
      typed.replace(/(\[.*\])\s+(".*")/, '$2 $1'),
    ),
    rewrite(
      'A range is written with -->',
      /^\s*y-axis\b.*(\[\s*-?[\d.]+\s*,\s*-?[\d.]+\s*\])\s*$/,
      (range) => range.match(/-?[\d.]+/g)?.join(' --> ') ?? range,
    ),
  ],
  pie: [
    noColon('title'),
    rewrite('A slice’s value follows a colon', /^\s*"[^"]*"(\s*=\s*|\s+)[\d.]/, ' : '),
    rewrite('A slice’s value is a plain number', /:\s*[\d.]+(\s*[%,;])\s*$/, ''),
    rewrite(
      'A slice’s value is a plain number',
      /:\s*("[\d.]+"|[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?)\s*$/,
      (value) => value.replace(/[",]/g, ''),
      asTyped,
    ),
    advise(
      'A slice’s value is a plain number',
      /^\s*"[^"]*"\s*:\s*(?=[^\d\s]|[\d.]+\s*[^\d.\s])/,
      'Put the unit in the name or the title',
    ),
    keywordCase('title', 'showData'),
  ],
  requirement: [
    rewrite(
      'A colon must follow this word',
      /^\s*(?:id|text|risk|verifymethod|type|docref)(\s*=\s*|\s+)[^\s:{-]/i,
      ': ',
    ),
    rewrite(
      'This value has no quotes',
      /^\s*(?:risk|verifymethod)\s*:\s*("\w+")/i,
      (value) => value.slice(1, -1),
      asTyped,
    ),
  ],
  timeline: [
    rewrite('A space must follow this colon', /^(?!\s*section\s)[^:]*(:)(?!\d\d)\S/, ': '),
    rewrite('A colon needs an event after it', /^(?!\s*section\s)[^:]*[^\s:](\s*:\s*)$/, ''),
  ],
  treemap: [rewrite('A value follows a colon', /^\s*"[^"]*"(\s+)[\d.]/, ': ')],
  packet: [rewrite('A field’s name follows a colon', /^\s*\+?\d+(?:-\d+)?(\s+)"/, ': ')],
  block: [noColon('columns')],
  c4: [noColon('title'), rewrite('A statement has no semicolon after it', /\)(\s*[;,])\s*$/, '')],
  architecture: [
    rewrite(
      'An edge’s text goes in brackets, inside the edge',
      /:[LRTB]\s*<?(-->?\s*[LRTB]:[\w-]+\s*:\s*[^[\]]*[^[\]\s])\s*$/,
      (edge) => edge.replace(/--(>?\s*\w:[\w-]+)\s*:\s*(.*)/, '-[$2]-$1'),
    ),
    rewrite('An icon comes before the label', /^\s*(?:service|group)\s+[\w-]+(\[[^\]]*\]\s*\([\w:-]+\))/, (typed) =>
      typed.replace(/(\[.*\])\s*(\(.*\))/, '$2$1'),
    ),
    rewrite('A side is written in capitals', /(?<=:)[lrtb](?=\s*<?-)|(?<=[->]\s*)[lrtb](?=:)/, (side) =>
      side.toUpperCase(),
    ),
    rewrite('At an edge’s end, the side comes first', /[->]\s*([\w-]*\w:[LRTB])\s*$/, (end) =>
      end.split(':').reverse().join(':'),
    ),
    advise(
      'An edge needs the sides that it joins',
      /^\s*[\w-]+(?=\s+<?--)/,
      'Write a:R --> L:b, with L, R, T or B at each end',
    ),
  ],
}
