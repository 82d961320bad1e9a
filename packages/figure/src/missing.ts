/** The free styles of Font Awesome that each prefix may mean, the likeliest first. Light and duotone are not free. */
const FONT_AWESOME: Record<string, string[]> = {
  fa: ['solid', 'regular', 'brands'],
  fas: ['solid'],
  far: ['regular'],
  fal: ['regular', 'solid'],
  fad: ['solid'],
  fab: ['brands'],
}

export const fontAwesomeStyles = (prefix: string): string[] =>
  (Object.hasOwn(FONT_AWESOME, prefix) && FONT_AWESOME[prefix]) || []

/** For a prefix that no pack has. Those of Font Awesome are not the names of its packages. */
export function missingIconWarning(prefix: string): string {
  const missing = `The icon pack "${prefix}" is not there.`
  const [style] = fontAwesomeStyles(prefix)
  if (style) return `${missing} Install @iconify-json/fa7-${style}, and write "fa7-${style}:" for "${prefix}:".`
  if (prefix === 'fak') return `${missing} Give your kit's icons in iconPacks as data, with the prefix "fak".`
  return `${missing} Install @iconify-json/${prefix} and add it to iconPacks.`
}
