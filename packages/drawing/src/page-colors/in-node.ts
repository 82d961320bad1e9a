import type { Evaluate } from './table.ts'

export const loadEvaluate = async (): Promise<Evaluate> =>
  (await import('@mermaid-press/graphics/css-color')).evaluateColor
