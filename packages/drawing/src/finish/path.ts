import { eachCommand, type PathCommand as Segment } from '@mermaid-press/graphics'
import { numeral, round } from './numbers.ts'

/** Mermaid's sketching library draws even straight edges as curves. */
function straightened(segment: Segment, x: number, y: number, tolerance: number): Segment {
  if (segment[0] !== 'C') return segment
  const at = (index: number): number => segment[index] as number
  const dx = at(5) - x
  const dy = at(6) - y
  const length = Math.hypot(dx, dy)
  const isOnLine = (px: number, py: number): boolean => {
    const along = ((px - x) * dx + (py - y) * dy) / length
    return Math.abs((px - x) * dy - (py - y) * dx) / length < tolerance && along >= 0 && along <= length
  }
  return isOnLine(at(1), at(2)) && isOnLine(at(3), at(4)) ? ['L', at(5), at(6)] : segment
}

/** The axis along which each value of a command lies, if it is a coordinate. */
const AXES: Record<string, string> = { H: 'x', V: 'y', A: '-----xy' }

/** The values as steps from a point. Both ends are rounded first, so that errors do not add up. */
function stepsOf(segment: Segment, x: number, y: number, digits: number): number[] {
  const axes = AXES[segment[0]] ?? 'xyxyxy'
  const steps: number[] = []
  for (let at = 1; at < segment.length; at++) {
    const from = axes[at - 1] === 'x' ? x : axes[at - 1] === 'y' ? y : 0
    steps.push(round(segment[at] as number, digits) - round(from, digits))
  }
  return steps
}

/** An arrowhead takes its angle from the step at the end, so rounding must not turn a short one. */
function hasShortEnd(data: string): boolean {
  const numbers: number[] = []
  eachCommand(data, ([command, ...values]) => /[MLCQ]/.test(command) && numbers.push(...values))
  return [numbers.slice(0, 4), numbers.slice(-4)].some(([a = 0, b = 0, c = 0, d = 0]) => Math.hypot(c - a, d - b) < 6)
}

export function shortPath(data: string, decimals: number, hasMarkers: boolean): string {
  // The middle of an arc moves far when its radius moves a little.
  const digits = decimals + (/a/i.test(data) || (hasMarkers && hasShortEnd(data)) ? 1 : 0)
  // A smooth curve takes its start from the curve before it.
  const tolerance = /s/i.test(data) ? 0 : 10 ** -digits / 2

  let text = ''
  let last = ''
  eachCommand(data, (given, x, y) => {
    const segment = straightened(given, x, y, tolerance)
    let command = text === '' ? segment[0] : segment[0].toLowerCase()
    let values = stepsOf(segment, x, y, digits)
    if (command === 'l' && values.includes(0)) {
      command = values[1] === 0 ? 'h' : 'v'
      values = [values[command === 'h' ? 0 : 1] as number]
    }
    const written = values.map((value) => numeral(value, digits)).join(' ')
    text += command === last && command !== 'm' && command !== 'z' ? ` ${written}` : command + written
    last = command
  })
  return text.replaceAll(' -', '-')
}
