import { shippedFile } from '@mermaid-press/files'
import { split } from '@mermaid-press/graphics'
import { isEmoji } from '@mermaid-press/typefaces'
import type { Font } from 'fontkit'
import type { ConvertOptions } from '../contract.ts'
import type { Shape } from '../shape.ts'
import { tablesOf } from './bitmaps.ts'
import { emojiOf } from './emoji.ts'
import { covers, openFonts } from './open.ts'
import { fontsWith, systemFolders } from './system.ts'

export interface FontStyle {
  italic: boolean
  weight: number
  size: number
  families: string
}

/** How a cluster is drawn: in a font, or as a picture. */
export interface Choice {
  font: Font
  emoji?: Shape
}

/** Reads the `font` shorthand, in the one form that the renderer writes. */
export function fontStyleOf(value = ''): FontStyle {
  const [, italic, weight = 400, size = 16, families = ''] = /^(italic )?(?:(\d+) )?([\d.]+)px (.*)/.exec(value) ?? []
  return { italic: italic !== undefined, weight: Number(weight), size: Number(size), families }
}

/** The one of our fonts that has the metrics that the text was measured with. */
export function shippedFont({ families, weight, italic }: FontStyle): Font {
  const family = families.endsWith('monospace') ? 'Cousine' : families.endsWith(',serif') ? 'Tinos' : 'Arimo'
  const name = `${family}_${weight >= 600 ? '700Bold' : '400Regular'}${italic ? '_Italic' : ''}`
  return openFonts(shippedFile(`fonts/${name}.ttf.gz`))[0] as Font
}

export class FontChooser {
  /** The clusters that no font has. */
  readonly missing = new Set<string>()
  readonly #options: ConvertOptions
  readonly #own = new Map<string, Font[]>()
  readonly #fallbacks = new Map<string, Choice | undefined>()

  constructor(options: ConvertOptions) {
    this.#options = options
  }

  choose(cluster: string, style: FontStyle): Choice {
    const own = this.#ownFonts(style).find((font) => covers(font, cluster))
    if (own && !isEmoji(cluster)) return { font: own }
    const key = `${style.weight >= 600} ${cluster}`
    if (!this.#fallbacks.has(key)) this.#fallbacks.set(key, this.#fallback(cluster, style.weight >= 600))
    const fallback = this.#fallbacks.get(key)
    if (!fallback && !own) this.missing.add(cluster)
    return fallback ?? { font: own ?? shippedFont(style) }
  }

  #ownFonts(style: FontStyle): Font[] {
    const key = JSON.stringify({ ...style, size: 0 })
    const fonts = this.#own.get(key) ?? [...this.#siteFonts(style), shippedFont(style)]
    this.#own.set(key, fonts)
    return fonts
  }

  #siteFonts({ families, weight, italic }: FontStyle): Font[] {
    const { family = '', files = [] } = this.#options.font ?? {}
    const firstOf = (list: string): string => split(list, ',')[0]?.replace(/["'\\]/g, '') ?? ''
    if (firstOf(families) !== firstOf(family)) return []
    const candidates = files
      .flatMap((file) => openFonts(file).slice(0, 1))
      .map((font) => {
        const axis = font.variationAxes.wght
        const nearest = axis ? Math.min(axis.max, Math.max(axis.min, weight)) : font['OS/2'].usWeightClass
        const distance = Math.abs(nearest - weight) + ((font.italicAngle !== 0) === italic ? 0 : 1000)
        return { font: axis ? font.getVariation({ wght: nearest }) : font, distance }
      })
    return candidates.sort((first, second) => first.distance - second.distance).map(({ font }) => font)
  }

  #fallback(cluster: string, bold: boolean): Choice | undefined {
    for (const font of fontsWith(
      cluster,
      { bold, emoji: isEmoji(cluster) },
      this.#options.fontFolders ?? systemFolders(),
    )) {
      const { CBDT, sbix, COLR, glyf, 'CFF ': cff } = tablesOf(font)
      const isColored = CBDT || sbix || COLR
      if (!isColored && (glyf || cff)) return { font }
      const emoji = isColored && emojiOf(font, cluster)
      if (emoji) return { font, emoji }
    }
  }
}
