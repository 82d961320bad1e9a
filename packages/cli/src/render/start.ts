import type { RenderFlags } from './flags.ts'
import { settingsOf } from './settings.ts'

/** Mermaid loads in its worker while the rest of the command loads here. */
export async function startRender(inputs: string[], flags: RenderFlags): Promise<void> {
  const settings = await settingsOf(flags)
  settings.press.prepare()
  await (await import('./run.ts')).runRender(inputs, settings)
}
