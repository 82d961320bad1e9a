import { OPTIONAL_STEPS } from '@mermaid-press/drawing'
import { shared } from '../runtime/settings.ts'

shared.mermaidPressSteps ??= OPTIONAL_STEPS
