/** How far below its stated position the alphabetic baseline lies, for a value of `dominant-baseline`. */
export function baselineOffset(
  baseline: string,
  { ascent, descent, xHeight }: Record<'ascent' | 'descent' | 'xHeight', number>,
): number {
  switch (baseline) {
    case 'middle':
      return xHeight / 2
    case 'central':
      return (ascent - descent) / 2
    case 'hanging':
      return ascent * 0.8
    case 'mathematical':
      return ascent / 2
    case 'text-before-edge':
    case 'before-edge':
      return ascent
    case 'text-after-edge':
    case 'after-edge':
    case 'ideographic':
      return -descent
    default:
      return 0
  }
}
