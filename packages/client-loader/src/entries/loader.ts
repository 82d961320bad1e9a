import type { LoaderSettings } from '../runtime/settings.ts'
import { start } from '../runtime/start.ts'

/** Written in front of this bundle by `loaderCode`. */
declare const mermaidPressSettings: LoaderSettings

start(mermaidPressSettings)
