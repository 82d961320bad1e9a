import { caretProblem, isCaret, literalValues, parseCaret } from './carets.ts'
import { ConfigError, formatPath, type Path } from './errors.ts'
import { acorn } from './lazy.ts'
import { isMapping } from './objects.ts'

/**
 * Returns a value as JavaScript source that is safe inside a script element. A string that starts with `^` is written
 * as code, and one that starts with `^^` is written as a string that starts with one `^`.
 *
 * @example
 * dumps({ theme: 'dark', callback: '^onDrawn' }) // {"theme":"dark","callback":onDrawn}
 */
export function dumps(value: unknown): string {
  return write(value, [], [])
}

function write(value: unknown, path: Path, above: unknown[]): string {
  const fail = (problem: string): never => {
    throw new ConfigError(`${path.length > 0 ? `\`${formatPath(path)}\`` : 'The value'} ${problem}`)
  }
  const inner = (item: unknown, key: string | number): string => write(item, [...path, key], [...above, value])

  if (isCaret(value)) {
    const problem = caretProblem(value)
    return problem ? fail(problem) : writeCaret(value)
  }
  if (typeof value === 'string') return quote(literalValues(value))
  if (typeof value === 'bigint') return `${value}n`
  if (value == null || typeof value === 'number' || typeof value === 'boolean') return String(value)
  if (value instanceof Date) return JSON.stringify(value)
  if (above.includes(value)) return fail('holds itself.')
  if (Array.isArray(value)) return `[${Array.from(value, inner).join(',')}]`
  if (!isMapping(value)) return fail('is not plain data. Write it as JavaScript in a string that starts with ^.')
  const entries = Object.entries(value).filter(([, item]) => item !== undefined)
  return `{${entries.map(([key, item]) => `${writeKey(key)}:${inner(item, key)}`).join(',')}}`
}

// In a literal, even a quoted __proto__ sets the prototype; a computed one is an ordinary key.
const writeKey = (key: string): string => (key === '__proto__' ? `[${quote(key)}]` : quote(key))

const escapeCharacter = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`

const quote = (text: string): string => JSON.stringify(text).replace(/[<\u2028\u2029]/g, escapeCharacter)

/** The caret's tokens, without its comments, and with nothing that an HTML parser acts on. */
function writeCaret(caret: string): string {
  const { code, expression, tokens } = parseCaret(caret)
  let written = ''
  let end = expression.start
  for (const token of tokens) {
    const gap = code.slice(end, token.start)
    const text = code.slice(token.start, token.end)
    // A line end may stand for a semicolon.
    if (/[\n\r\u2028\u2029]/.test(gap)) written += '\n'
    else if (gap) written += ' '
    written += defuse(text)
    // `a</script/.test(b)` and `a<!--b` are valid code.
    const isOperator = token.type !== acorn().tokTypes.template
    if (isOperator && text.endsWith('<') && /[/!]/.test(code.charAt(token.end))) written += ' '
    end = token.end
  }
  return expression.type === 'SequenceExpression' ? `(${written})` : written
}

// An escape means the same in a string, a template and a pattern, as long as a lookbehind keeps its `(?<!`.
const defuse = (token: string): string =>
  token.replace(/(?<=<\/)s(?=cript)|(?<=\(\?<!)-(?=-)|(?<=(?<!\(\?)<)!(?=--)/gi, escapeCharacter)
