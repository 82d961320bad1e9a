import type { DiagramMessage } from '@mermaid-press/drawing'
import type { Warning } from 'mermaid'
import { quotedIn } from './gaps.ts'
import { placeAt, placeOf } from './place.ts'

/** Warnings that the engine words itself, or that are about something which does no harm. */
const SILENT = new Set([
  ...['LOOK_REMOVED', 'CONFIG_REMOVED_KEY', 'CONFIG_MOVED_KEY', 'SECURITY_LEVEL', 'CALLBACK_IGNORED'],
  ...['HTML_NOT_RENDERED', 'MARKDOWN_NOT_READ', 'MATH_NOT_RENDERED', 'SEQUENCE_MATH', 'ICON_UNAVAILABLE'],
  ...['PIE_HOVER_IGNORED', 'ARCHITECTURE_SETTINGS_IGNORED'],
])
/** A built picture has no pointer and no transitions. */
const HARMLESS_STYLES = /^(cursor|pointer-events|transition(-.*)?|user-select|\d+)$/

function isNoise({ code, message, path, source: origin }: Warning): boolean {
  if (code === 'STYLE_PROPERTY_DROPPED') return HARMLESS_STYLES.test(quotedIn(message) ?? '')
  // A site's settings may be for another version of Mermaid, or for the loader.
  if (code === 'CONFIG_UNKNOWN_KEY') return origin === 'initialize' || /handDrawnSeed|defaultRenderer/.test(path ?? '')
  return SILENT.has(code) || (code === 'CONFIG_SECURE_KEY' && /(^|\.)(theme|startOnLoad)$/.test(path ?? ''))
}

/** One of Mermaid's warnings at its place in the source, unless it is not worth the writer's time. */
export function messageOf(warning: Warning, source: string): DiagramMessage | undefined {
  if (isNoise(warning)) return undefined
  const { code, range, source: origin } = warning
  // Mermaid cites its own design notes, and names packages that are of no use here.
  const message = warning.message.replace(/ \((?:[DR][\w-]+(?:, )?)+\)| Use @mermaid-js\/mermaid-max.*/g, '')
  const key = (warning.path ?? /^themeVariables\.(\S+)/.exec(message)?.[1])?.split('.').at(-1)
  const property = code === 'STYLE_VALUE_DROPPED' ? / for ([\w-]+) /.exec(message)?.[1] : undefined
  const subject = quotedIn(message)?.replaceAll('\\\\', '\\')
  const declaration = property && subject && new RegExp(`${property}\\s*:\\s*${subject.replace(/\W/g, '\\$&')}`)
  const place = range ? placeAt(source, range.start) : placeOf(source, declaration || key || subject)
  const isAboutSite = origin === 'initialize' || (!place && (key !== undefined || code === 'LAYOUT_UNKNOWN'))
  return { severity: 'warning', message, ...(isAboutSite ? { isAboutSite } : place) }
}
