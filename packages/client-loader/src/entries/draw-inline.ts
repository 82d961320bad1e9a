import { draw } from '../draw/draw.ts'
import { shared } from '../runtime/settings.ts'

shared.mermaidPressDraw ??= draw
