import { draw } from '../draw/draw.ts'
import { type Settings, shared } from '../runtime/settings.ts'

/** Written in front of this bundle by `drawCode`. */
declare const mermaidPressConfig: Settings['config']

shared.mermaidPressDrawing ??= { draw, config: mermaidPressConfig }
