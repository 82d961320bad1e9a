import { rendererWith12 } from '../draw/with12.ts'
import { shared } from '../runtime/settings.ts'

shared.mermaidPressDraw12 ??= rendererWith12
