import { draw } from '../draw/draw.ts'
import { type DrawSettings, shared } from '../runtime/settings.ts'

/** Written in front of this bundle by `drawCode`. */
declare const mermaidPressConfig: DrawSettings

shared.mermaidPressDrawing ??= { draw, ...mermaidPressConfig }
