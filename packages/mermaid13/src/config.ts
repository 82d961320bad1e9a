import type { MermaidConfig } from '@mermaid-press/config/portable'
import type { ThemedConfig } from '@mermaid-press/drawing'
import { type Mode, ownTheme, settingOf } from '@mermaid-press/figure'

/**
 * Mermaid reads Markdown in the plain labels of several types. In these, where `*args` and `__init__` are often code,
 * it is read if the writer has plainly used some: stars round a word.
 */
const MARKDOWN_SECTIONS = ['flowchart', 'agentflow', 'class']
const EMPHASIS = /(?<![\w*/.\\])\*{1,3}[^\s*/.][^*\n]*(?<![\s/.])\*{1,3}(?![\w*/])/

export const hasEmphasis = (text: string): boolean => EMPHASIS.test(text)

/** Mermaid's own list, which a list of ours would replace. */
const SECURE = ['secure', 'securityLevel', 'startOnLoad', 'maxTextSize', 'suppressErrorRendering', 'maxEdges']

/** The name of the part of the configuration that is for a type of diagram. */
export const sectionOf = (type: string): string => type.replace(/Diagram$|-v2$|-elk$/, '')

/** A setting for this type of diagram: from its section, or else from the top. */
export const settingFor = (type: string, config: MermaidConfig, key: string): unknown =>
  Object(config[sectionOf(type)])[key] ?? config[key]

/** The site's settings for one mode of a diagram whose front matter and directives say `own`. */
export function siteConfigFor(mode: Mode, { mermaid }: ThemedConfig, own: MermaidConfig): MermaidConfig {
  if (ownTheme(own)) return mermaid.shared
  const { onlyIn12: _, ...themed } = mermaid[mode]
  return { ...mermaid.shared, ...themed }
}

/** The site's settings as Mermaid 13 takes them. */
export function configFor13(site: MermaidConfig, own: MermaidConfig, source: string): MermaidConfig {
  const { themeCSS: _, ...config } = site
  // A sandbox is an iframe. The allow-list does its work.
  if (config.securityLevel === 'sandbox') config.securityLevel = 'strict'
  // Mermaid's `auto` follows the system. Kept from the diagram, the theme is the site's and follows its switch.
  if (settingOf(own, 'theme') === 'auto') config.secure = [...SECURE, ...((config.secure as string[]) ?? []), 'theme']
  // Mermaid 13 has no looks. What sets the classic one apart is that it is flat.
  if ((own.look ?? config.look) === 'classic') {
    config.themeVariables = { dropShadow: 'none', useGradient: false, ...(config.themeVariables as object) }
  }
  if (config.markdownAlwaysOn === undefined && hasEmphasis(source)) {
    for (const name of MARKDOWN_SECTIONS) {
      config[name] = { markdownAlwaysOn: true, ...(config[name] as object) }
    }
  }
  return config
}
