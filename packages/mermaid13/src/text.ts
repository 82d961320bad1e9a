import type { DiagramMessage } from '@mermaid-press/drawing'
import { configFor13 } from './config.ts'
import type { Context } from './engine.ts'
import { parseDiagram } from './parse.ts'
import { messageOf } from './warnings.ts'

export interface Text {
  /** Lines of Unicode characters, with no line end after the last. */
  text: string
  messages: DiagramMessage[]
}

export async function textOf(context: Context, source: string, now: number): Promise<Text> {
  const { mermaid, settings } = context
  const { own } = await parseDiagram(context, source)
  const config = configFor13(settings.mermaid.shared, own, source)
  const { text, warnings } = await context.guarded(source, () =>
    mermaid.render('diagram', source, { format: 'ascii', config, now }),
  )
  // Text has one layout, and no colours to lose.
  const worthSaying = warnings.filter(({ code }) => !/NOT_INSTALLED|^STYLE_|^THEME_/.test(code))
  return { text: text.trimEnd(), messages: worthSaying.flatMap((warning) => messageOf(warning, source) ?? []) }
}
