import type { MermaidConfig } from '@mermaid-press/config/portable'
import type { DiagramMessage } from '@mermaid-press/drawing'
import type { Warning } from 'mermaid'
import { settingFor } from './config.ts'
import { placeAt, placeOf } from './place.ts'

/** Something that a diagram asks for, that Mermaid 12 draws and 13 does not. */
export interface Gap extends Pick<DiagramMessage, 'line' | 'column' | 'isAboutSite'> {
  /** As it would stand in "Mermaid 13 does not have …". */
  feature: string
}

export interface Asked {
  source: string
  type: string
  /** The diagram's front matter and directives. */
  own: MermaidConfig
  /** The site's settings, for each mode. */
  site: MermaidConfig[]
  /** Whether Mermaid 12 would run a click callback. */
  runsCallbacks: boolean
}

/** The types whose labels Mermaid 12 lays out as HTML. In the others it shows tags as written, as 13 does. */
const HTML_TYPES =
  /^(flowchart|swimlane|agentflow|state|class|er$|requirement|mindmap|kanban|block|architecture|usecase|eventmodeling)/
/** The properties that change a shape or its label in Mermaid 12. */
const VISIBLE_STYLES =
  /^(animation(-.*)?|filter|transform|display|visibility|width|height|paint-order|text-(align|transform|shadow)|line-height|word-(spacing|wrap|break)|white-space|overflow-wrap|font-variant)$/
const VALUES_OF_CSS = /\b(var|calc)\(|^(x+-)?(small|large)(r|er)?$/
const LAYOUTS_OF_12 = /^(elk\b|tidy-tree$|cose-bilkent$|grid$)/

/** The first thing that a message of Mermaid's quotes. */
export const quotedIn = (message: string): string | undefined => /"((?:[^"\\]|\\.)+)"/.exec(message)?.[1]

/** The gap that a setting is, if the diagram or else the site gives it a value that `matters`. */
function settingGap({ source, type, own, site }: Asked, key: string, feature: string, matters: RegExp): Gap[] {
  const value = settingFor(type, own, key)
  if (value !== undefined) return matters.test(String(value)) ? [{ feature, ...placeOf(source, key) }] : []
  return site.some((config) => matters.test(String(settingFor(type, config, key) ?? '')))
    ? [{ feature, isAboutSite: true }]
    : []
}

/** The gaps that Mermaid does not tell apart from harmless settings. */
export const gapsInSettings = (asked: Asked): Gap[] => [
  ...settingGap(asked, 'look', 'the hand-drawn look', /^handDrawn$/),
  ...settingGap(asked, 'themeCSS', '`themeCSS`', /\S/),
  ...settingGap(asked, 'defaultRenderer', 'the layout "elk"', /^elk$/),
]

/** The gap that one of Mermaid's warnings tells of, if it does. */
export function gapOf({ code, message, range, path, source: origin }: Warning, asked: Asked): Gap | undefined {
  const { source, type } = asked
  const subject = quotedIn(message) ?? ''
  const gap = (feature: string, sought: string | RegExp): Gap => {
    const place = range ? placeAt(source, range.start) : placeOf(source, sought)
    return place ? { feature, ...place } : { feature, isAboutSite: true }
  }
  switch (code) {
    case 'ELK_NOT_INSTALLED':
    case 'TIDY_TREE_NOT_INSTALLED':
    case 'LAYOUT_UNKNOWN':
      if (!LAYOUTS_OF_12.test(subject)) return undefined
      return gap(`the layout "${subject}"`, type.endsWith('-elk') ? type : /\blayout["']?\s*:/)
    case 'HTML_NOT_RENDERED':
      if (!HTML_TYPES.test(type)) return undefined
      return {
        feature: 'HTML layout for labels',
        ...placeOf(source, /(?<!<)<(?!(br|b|strong|i|em|su[bp]|u|s|a)\b)[a-z]/i),
      }
    case 'CALLBACK_IGNORED':
      return asked.runsCallbacks ? gap('click callbacks', /\b(click|callback)\b/) : undefined
    case 'STYLE_PROPERTY_DROPPED':
      return VISIBLE_STYLES.test(subject) ? gap(`the style "${subject}"`, subject) : undefined
    case 'STYLE_VALUE_DROPPED':
    case 'THEME_VARIABLE_DROPPED':
      return VALUES_OF_CSS.test(subject) ? gap(`the value "${subject}"`, subject) : undefined
    case 'CONFIG_REMOVED_KEY':
      return path === 'themeCSS' ? gap('`themeCSS`', path) : undefined
    case 'CONFIG_UNKNOWN_KEY':
      if (origin === 'initialize' || !/defaultRenderer["']?\s*:\s*["']?elk/.test(source)) return undefined
      return gap('the layout "elk"', 'defaultRenderer')
  }
}

/** For when Mermaid 12 has drawn the diagram. */
export const noteOf = ({ feature, ...place }: Gap): DiagramMessage => ({
  severity: 'info',
  rule: 'version',
  message: place.isAboutSite
    ? `Mermaid 12 draws the diagrams for which the site's options ask for ${feature}, since Mermaid 13 does not have it.`
    : `Mermaid 12 draws this diagram, since Mermaid 13 does not have ${feature}.`,
  ...place,
})

/** For when Mermaid 13 has drawn the diagram without it. */
export function warningOf({ feature, ...place }: Gap): DiagramMessage {
  const subject = place.isAboutSite ? "The site's options ask for" : 'This diagram asks for'
  return {
    severity: 'warning',
    message: `${subject} ${feature}, which only Mermaid 12 has, so it is left out.`,
    ...place,
  }
}
