/** A place in a diagram's source. Both count from 1. */
export interface Place {
  line: number
  column: number
}

export function placeAt(source: string, offset: number): Place {
  const before = source.slice(0, offset)
  return { line: before.split('\n').length, column: offset - before.lastIndexOf('\n') }
}

/** Where the source first holds this, if it does. */
export function placeOf(source: string, sought: string | RegExp | undefined): Place | undefined {
  const offset = !sought ? -1 : typeof sought === 'string' ? source.indexOf(sought) : source.search(sought)
  return offset < 0 ? undefined : placeAt(source, offset)
}
