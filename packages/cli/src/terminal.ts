import { styleText } from 'node:util'

const PROGRESS_AFTER_MILLISECONDS = 500
const CLEAR_LINE = '\r\x1b[K'
let showsProgress = false

/** A file's text or name must not be able to steer the terminal. */
export const printable = (text: string): string => text.replace(/(?![\t\n])\p{Cc}/gu, '\uFFFD')

export function paint(color: 'red' | 'yellow' | 'cyan', text: string, stream: NodeJS.WriteStream): string {
  return stream.isTTY && stream.hasColors() ? styleText(color, text, { validateStream: false }) : text
}

export function writeLine(text: string, stream: NodeJS.WriteStream): void {
  clearProgress()
  stream.write(`${text}\n`)
}

/** Tells the user something, leaving the standard output to results. */
export const say = (text: string): void => writeLine(printable(text), process.stderr)

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

/** Gives the function to call after each of `total` steps. It shows only in a terminal, and only on long work. */
export function progress(label: string, total: number): () => void {
  const start = performance.now()
  let done = 0
  return () => {
    if (++done === total) return clearProgress()
    if (!process.stderr.isTTY || performance.now() - start < PROGRESS_AFTER_MILLISECONDS) return
    showsProgress = true
    process.stderr.write(`${CLEAR_LINE}${label} ${done} of ${total}`)
  }
}

function clearProgress(): void {
  if (showsProgress) process.stderr.write(CLEAR_LINE)
  showsProgress = false
}
