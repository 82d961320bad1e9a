import { color, serializeRGB } from '@csstools/css-color-parser'
import { parseComponentValue } from '@csstools/css-parser-algorithms'
import { tokenize } from '@csstools/css-tokenizer'
import { parseColor, type Rgba } from './color.ts'

/** Works out a colour in any notation of CSS. It is large, so load it only for what `parseColor` cannot read. */
export function evaluateColor(css: string): Rgba | undefined {
  try {
    const value = parseComponentValue(tokenize({ css }))
    const data = value && color(value)
    // Browsers clip a colour that the screen cannot show.
    return data ? parseColor(serializeRGB(data, false).toString()) : undefined
  } catch {
    return undefined
  }
}
