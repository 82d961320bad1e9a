// The usual math extension takes "$5 and $10" for a formula, and knows neither \( \) nor \[ \], which models write.
import type { Literal } from 'mdast'
import type { CompileContext, Extension as TreeExtension } from 'mdast-util-from-markdown'
import type { Code, Construct, Extension, State, Token } from 'micromark-util-types'

export interface Formula extends Literal {
  type: 'formula'
  /** Whether it stands apart from paragraphs. */
  isBlock: boolean
}

declare module 'mdast' {
  interface RootContentMap {
    formula: Formula
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    formulaBlock: 'formulaBlock'
    formulaText: 'formulaText'
    formulaData: 'formulaData'
  }
}

const [DOLLAR, BACKSLASH] = [36, 92]
const isLineEnd = (code: Code): boolean => code !== null && code < -2
/** Negative codes are tabs and line ends. */
const character = (code: Code): string => (code === null ? '' : code < 0 ? ' ' : String.fromCharCode(code))

const CLOSERS: Record<string, string> = { $$: '$$', '\\[': '\\]', '\\(': '\\)' }

/** Takes the delimiters off a formula. `rest` is what follows a block on its last line. */
export function unwrapFormula({ value, isBlock }: Formula): {
  tex: string
  rest: string
  display: boolean
  closed: boolean
} {
  const closer = CLOSERS[value.slice(0, 2)] ?? '$'
  const body = value.slice(closer.length)
  const at = isBlock ? body.indexOf(closer) : body.lastIndexOf(closer)
  const [tex, rest] = at < 0 ? [body, ''] : [body.slice(0, at), body.slice(at + closer.length)]
  return { tex: tex.trim(), rest: rest.trim(), display: closer === '$$' || closer === '\\]', closed: at >= 0 }
}

const inText: Construct = {
  tokenize(effects, ok, nok) {
    if (this.previous === DOLLAR && this.events.at(-1)?.[1].type === 'data') return nok
    let [opener, last, escaped] = ['', '', false]
    const take = (code: Code, next: State): State => {
      last = character(code)
      effects.consume(code)
      return next
    }
    const end: State = (code) => {
      if (opener === '$' && /\d/.test(character(code))) return nok(code)
      effects.exit('formulaData')
      effects.exit('formulaText')
      return ok(code)
    }
    const afterLineEnd: State = (code) => {
      if (code === null) return nok(code)
      effects.enter('formulaData')
      return inside(code)
    }
    const inside: State = (code) => {
      const next = character(code)
      if (code === null || next === '`' || (opener === '$' && isLineEnd(code))) return nok(code)
      const wasEscaped = escaped
      escaped = !escaped && code === BACKSLASH
      if (isLineEnd(code)) {
        effects.exit('formulaData')
        effects.enter('lineEnding')
        effects.consume(code)
        effects.exit('lineEnding')
        return afterLineEnd
      }
      if (wasEscaped) return take(code, `\\${next}` === CLOSERS[opener] ? end : inside)
      if (code !== DOLLAR || opener[0] !== '$') return take(code, inside)
      if (opener === '$') return /\s/.test(last) ? nok(code) : take(code, end)
      return take(code, (second) => (second === DOLLAR ? take(second, end) : inside(second)))
    }
    const afterFirst: State = (code) => {
      const next = character(code)
      if (!CLOSERS[opener + next]) return opener === '$' && /\S/.test(next) ? inside(code) : nok(code)
      opener += next
      // Without the space, \[1\] is Markdown's way to write brackets.
      return take(code, (first) =>
        first === DOLLAR || (opener === '\\[' && !/[\s\\]/.test(character(first))) ? nok(first) : inside(first),
      )
    }
    return (code) => {
      effects.enter('formulaText')
      effects.enter('formulaData')
      opener = character(code)
      return take(code, afterFirst)
    }
  },
}

/** Matches a line end, if the next line is still inside the same quote or list item. */
const continuation: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    return (code) => {
      effects.enter('lineEnding')
      effects.consume(code)
      effects.exit('lineEnding')
      return (next) => (this.parser.lazy[this.now().line] ? nok(next) : ok(next))
    }
  },
}

const asBlock: Construct = {
  concrete: true,
  tokenize(effects, ok, nok) {
    let [line, closer] = ['', '']
    const end: State = (code) => {
      effects.exit('formulaBlock')
      return ok(code)
    }
    const atLineEnd: State = (code) => {
      if (!closer) {
        // "$$ is the process id" opens nothing, and a formula that closes on its line is part of a paragraph.
        if (!/^(\$\$|\\\[)\s*(\\[a-z].*)?$/i.test(line)) return nok(code)
        closer = CLOSERS[line.slice(0, 2)] ?? ''
        if (line.includes(closer, 2)) return nok(code)
        if (this.interrupt) return ok(code)
      } else if (line.includes(closer)) return end(code)
      line = ''
      return code === null ? end(code) : effects.attempt(continuation, atLineStart, end)(code)
    }
    const inLine: State = (code) => {
      if (code === null || isLineEnd(code)) {
        effects.exit('formulaData')
        return atLineEnd(code)
      }
      line += character(code)
      effects.consume(code)
      return inLine
    }
    const atLineStart: State = (code) => {
      if (code === null || isLineEnd(code)) return atLineEnd(code)
      effects.enter('formulaData')
      return inLine(code)
    }
    return (code) => {
      effects.enter('formulaBlock')
      return atLineStart(code)
    }
  },
}

export const formulaSyntax: Extension = {
  flow: { [DOLLAR]: asBlock, [BACKSLASH]: asBlock },
  text: { [DOLLAR]: inText, [BACKSLASH]: inText },
}

function enter(this: CompileContext, token: Token): void {
  this.enter({ type: 'formula', value: '', isBlock: token.type === 'formulaBlock' }, token)
}

function exit(this: CompileContext, token: Token): void {
  this.exit(token)
}

export const formulaNodes: TreeExtension = {
  enter: { formulaBlock: enter, formulaText: enter },
  exit: {
    formulaBlock: exit,
    formulaText: exit,
    formulaData(token) {
      const formula = this.stack.at(-1) as Formula
      formula.value += (formula.value && '\n') + this.sliceSerialize(token)
    },
  },
}
