import type { Settings } from '../runtime/settings.ts'
import { start } from '../runtime/start.ts'

/** Written in front of this bundle by `loaderCode`. */
declare const mermaidPressSettings: Settings

start(mermaidPressSettings)
