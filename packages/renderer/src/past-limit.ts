import type { ResolvedOptions } from '@mermaid-press/config'

/** What to tell the writer of a diagram that is past one of `limits`. */
export const pastLimit = (cause: string, name: keyof ResolvedOptions['limits']): { message: string; hint: string } => ({
  message: `${cause} (limits.${name})`,
  hint: `Split the diagram, or raise \`limits.${name}\``,
})
