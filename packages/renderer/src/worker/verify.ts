import { readDiagram } from '@mermaid-press/diagnostics'
import type { Mermaid13Engine } from '@mermaid-press/mermaid13'

/** Rejects if a diagram is wrong. Mermaid reads the fields of a Gantt chart's tasks only as it draws them. */
export async function verifyWith(engine: Mermaid13Engine, source: string): Promise<void> {
  await engine.parse(source)
  if (readDiagram(source.split('\n')).type === 'gantt') await engine.text(source, Date.now())
}
