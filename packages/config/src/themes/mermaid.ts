import { isMapping, type Mapping } from '../objects.ts'

/** `light` is not Mermaid's, but many sites say it, and Mermaid then draws `default`. */
export const MERMAID_THEMES: readonly string[] = [
  ...'default light auto base dark classic classic-dark forest neutral'.split(' '),
  ...'neo neo-dark redux redux-dark redux-color redux-dark-color'.split(' '),
]

export const mermaidName = (theme: string): string => (theme === 'light' ? 'default' : theme)

/** The types that Mermaid 12 draws in `redux-color` unless told otherwise; the rest get `default`. */
export const THEMED_TYPES = 'flowchart swimlane agentflow sequence class state er requirement usecase venn'.split(' ')

/** The dark counterpart of each type's default in Mermaid 12. Sections are whole, since they replace those of `shared`. */
export function defaultDark(shared: Mapping): Mapping {
  const sections = THEMED_TYPES.flatMap((type) => {
    const section = shared[type] ?? {}
    return isMapping(section) ? [[type, { ...section, theme: section.theme ?? 'redux-dark-color' }]] : []
  })
  return { theme: 'dark', onlyIn12: Object.fromEntries(sections) }
}
