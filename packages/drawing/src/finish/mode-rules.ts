import { LIGHT_SELECTOR } from '@mermaid-press/figure'
import { ID } from './sheet.ts'

/** The rules by which a drawing of both modes follows the site's switch. */
export function modeRules(darkSelector: string, hasItemsOfOneMode: boolean): string {
  const [light, dark] = [LIGHT_SELECTOR, darkSelector].map((selector) => `:where(${selector}) #${ID}`)
  const schemes = `#${ID}:root{color-scheme:light dark}${light}{color-scheme:light}${dark}{color-scheme:dark}`
  if (!hasItemsOfOneMode) return schemes
  // Where the site's switch tells the mode, the other's text is kept from selection and search too.
  return `${schemes}#${ID} ._dark{display:inline}${light} ._dark,${dark} ._light{display:none}${dark} ._dark{display:inline}`
}
