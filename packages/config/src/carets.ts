import type { Expression, Options as ParserOptions, Token } from 'acorn'
import { acorn } from './lazy.ts'
import { isMapping } from './objects.ts'

export const isCaret = (value: unknown): value is `^${string}` =>
  typeof value === 'string' && value.startsWith('^') && !value.startsWith('^^')

/** A copy of a configuration in which each `^^x` is the text `^x`: what Mermaid gets when no script is written. */
export function literalValues<T>(value: T): T {
  if (typeof value === 'string') return (value.startsWith('^^') ? value.slice(1) : value) as T
  if (Array.isArray(value)) return value.map(literalValues) as T
  if (!isMapping(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, literalValues(item)])) as T
}

export interface ParsedCaret {
  code: string
  expression: Expression
  tokens: Token[]
}

const SYNTAX: ParserOptions = { ecmaVersion: 'latest', sourceType: 'module' }

/** Throws a SyntaxError unless the caret is one expression. A comma, semicolon or comment after it is dropped. */
export function parseCaret(caret: string): ParsedCaret {
  const { parse, tokenizer, tokTypes } = acorn()
  // Inside a function, as it will run: there `await` is an error.
  const text = `()=>(${caret.slice(1)}`
  const last = [...tokenizer(text, SYNTAX)].findLast(({ type }) => type !== tokTypes.comma && type !== tokTypes.semi)
  const code = `${text.slice(0, last?.end)})`
  const tokens: Token[] = []
  const [statement, ...others] = parse(code, { ...SYNTAX, preserveParens: true, onToken: tokens }).body
  const arrow = statement?.type === 'ExpressionStatement' ? statement.expression : undefined
  const outer = arrow?.type === 'ArrowFunctionExpression' ? arrow.body : undefined
  if (others.length > 0 || outer?.type !== 'ParenthesizedExpression') throw new SyntaxError('Unmatched parenthesis')
  return { code, expression: outer.expression, tokens: tokens.slice(4, -2) }
}

/** What is wrong with a caret, as the rest of a sentence that starts with its name. */
export function caretProblem(caret: string): string | undefined {
  try {
    parseCaret(caret)
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
    const cause = error.message.replace(/ \(\d+:\d+\)$/, '')
    return `is not a JavaScript expression (${cause}): ${caret.trim()}. For text that starts with a caret, write ^^.`
  }
}

/** The two strings of a caret of the form `test ? 'one' : 'other'`. */
export function caretChoices(caret: string): string[] | undefined {
  const expression = unwrap(parseCaret(caret).expression)
  if (expression.type !== 'ConditionalExpression') return
  const choices = [expression.consequent, expression.alternate].map((branch) => stringValue(unwrap(branch)))
  return choices.every((choice) => typeof choice === 'string') ? choices : undefined
}

const unwrap = (node: Expression): Expression =>
  node.type === 'ParenthesizedExpression' ? unwrap(node.expression) : node

function stringValue(node: Expression): unknown {
  if (node.type === 'TemplateLiteral' && node.expressions.length === 0) return node.quasis[0]?.value.cooked
  return node.type === 'Literal' ? node.value : undefined
}
