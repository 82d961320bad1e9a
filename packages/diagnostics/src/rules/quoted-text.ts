import { type Rule, type RuleSet, rewrite } from './support/rule.ts'
import { asTyped, inQuotes, requoted } from './support/text.ts'

// An odd quote is more likely a string left open than part of the text.
const quote = (text: string): string => (text.split('"').length % 2 ? requoted(text) : text)

const needsQuotes = (what: string, pattern: RegExp): Rule =>
  rewrite(`${what} needs double quotes`, pattern, quote, asTyped)

const quoteEach = (list: string): string =>
  list.replace(/(?:"[^"]*"|'[^']*'(?=\s*(?:,|$))|\([^()]*\)|[^,])+/g, (item) =>
    item.replace(/\S(?:.*\S)?/, (text) => (/^[a-z]\w*$/i.test(text) ? text : quote(text))),
  )

const labelEach = (list: string): string =>
  list.replace(/(?:\([^()]*\)|[^,\s])(?:\([^()]*\)|[^,])*/g, (name, at: number) =>
    /^[\w-]+$/.test(name) ? name : `axis${at}[${inQuotes(name)}]`,
  )

const RELATION = String.raw`(?:<-|-)\s*(?:contains|copies|derives|satisfies|verifies|refines|traces)\s*(?:->|-)`
const quoteName = (name: string): string => (/^\w+$/.test(name) ? name : quote(name))

/** Text that is refused without quotes, in the types whose labels have no brackets. */
export const QUOTED_TEXT: RuleSet = {
  requirement: [
    needsQuotes('This text', /^\s*(?:id|text|type|docref)\s*:\s*(.*\S)/i),
    needsQuotes('This name', /^\s*(?:\w*requirement|designConstraint|element)\s+([^:]*?)\s*\{\s*$/i),
    rewrite('This name needs double quotes', new RegExp(String.raw`^\s*(\S.*?)\s*${RELATION}`), quoteName, asTyped),
    rewrite('This name needs double quotes', new RegExp(String.raw`${RELATION}\s*([^>\s].*?)\s*$`), quoteName, asTyped),
  ],
  quadrantchart: [
    needsQuotes('A point’s name', /^\s*(\S.*?)(?::::\w+)?\s*:\s*\[\s*[\d.]+\s*,\s*[\d.]+\s*\]/),
    needsQuotes('This text', /^\s*quadrant-[1-4]\s+(.*\S)/),
    needsQuotes('This text', /^\s*[xy]-axis\s+((?:(?!->).)*?)\s*(?:-->|$)/),
    needsQuotes('This text', /^\s*[xy]-axis\s.*?-->\s*(.*\S)/),
  ],
  xychart: [
    needsQuotes('A title', /^\s*title\s+(.*\S)/),
    rewrite('A category needs double quotes', /^\s*x-axis\s(?:[^["]|"[^"]*")*\[(.*)\]\s*$/, quoteEach, asTyped),
    needsQuotes(
      'This text',
      /^\s*(?:[xy]-axis|bar|line)\s+(?![-\d.]+\s*-->)([^\s[](?:(?!-->)[^[])*?)(?:\s*\[.*\]|\s+-?[\d.]+\s*-->\s*-?[\d.]+)\s*$/,
    ),
    needsQuotes('This text', /^\s*[xy]-axis\s+([^\s[\d][^[>,]*?)(?<!\d)\s*$/),
  ],
  pie: [needsQuotes('A slice’s name', /^\s*(?!title\b|acc[TD])(\S.*?)\s*:\s*[\d.]+\s*%?\s*$/)],
  radar: [
    rewrite(
      'An axis with such a name needs an id, and its name in quotes',
      /^\s*axis\s+([^"[\]]*[^"[\]\s])\s*$/,
      labelEach,
    ),
  ],
  treemap: [needsQuotes('A name', /^\s*(?!title\b|acc[TD]|classDef\s)([^"\s].*?)(?:\s*:\s*[\d.]+)?(?::::\w+)?\s*$/)],
  packet: [needsQuotes('A field’s name', /^\s*\+?\d+(?:-\d+)?\s*:\s*(.*\S)/)],
  sankey: [
    rewrite(
      'A name that holds a quote needs quotes, and its own doubled',
      /(?:^\s*|,)([^,"\s][^,"]*"[^,"]*"[^,"]*)(?=,)/,
      (name) => `"${name.replaceAll('"', '""')}"`,
      asTyped,
    ),
  ],
  class: [needsQuotes('A note’s text', /^\s*note\s+(?:for\s+\S+\s+(?!:)|(?="))(.*\S)/)],
  state: [rewrite('A quote inside a name is written #quot;', /^\s*state\s+(".*")\s+as\s/, quote, asTyped)],
}
