import type { ViewerSettings } from './page/settings.ts'
import { start } from './page/start.ts'

/** Written around this bundle by `viewerElement`. */
declare const mermaidPressViewer: ViewerSettings

start(mermaidPressViewer)
