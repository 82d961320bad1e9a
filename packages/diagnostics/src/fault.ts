import { fieldsOf, messageOf } from './problem.ts'

export const FAULT = {
  message: 'Mermaid failed while drawing this diagram',
  hint: 'This is a fault of Mermaid’s. Writing the diagram in another way may avoid it',
}

const BUILT_IN = /^(?:(?:Type|Range|Reference|Syntax|URI|Eval|Internal|Aggregate)Error|DOMException)\b/

// An error that was wrapped, or came from a worker or a browser, has only its words left. These are the words of
// V8, SpiderMonkey and JavaScriptCore.
const ENGINE_WORDS = [
  /\b(?:Type|Range|Reference|Syntax|URI)Error\b/,
  /\bCannot (?:read|set|destructure|convert|access|assign to|create property|use 'in')/,
  /\bcan't (?:access|convert|assign to)\b/,
  /\bis not (?:a function|a constructor|an object|iterable|defined|valid JSON)\b/,
  /\bis (?:undefined|null)$|^Can't find variable/,
  /Maximum call stack|too much recursion/,
  /^Invalid (?:array length|string length|time value|count value|code point|regular expression)|^URI malformed/,
  /^Failed to execute '|^Reduce of empty array|^Assignment to constant/,
]

const WRAPPED = /Cannot (?:read|set) properties of|is not a function|Maximum call stack/

/** Whether Mermaid's own code broke, in which case what it threw says nothing to the writer. */
export function isFault(thrown: unknown): boolean {
  const { name, code, diagnostics } = fieldsOf(thrown)
  if (code === 'INTERNAL' || BUILT_IN.test(String(name))) return true
  // These quote the diagram, whose labels may well speak of a TypeError.
  if (code === 'UNSUPPORTED_DIAGRAM') return false
  if (diagnostics?.length) return diagnostics.some(({ message }) => WRAPPED.test(message.replace(/`.*`|".*"/gs, '')))
  const [message = ''] = messageOf(thrown).split('\n')
  return !message || ENGINE_WORDS.some((words) => words.test(message))
}
