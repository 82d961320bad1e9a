import { rendererWith13 } from '../draw/with13.ts'
import { shared } from '../runtime/settings.ts'

shared.mermaidPressDraw13 ??= rendererWith13
