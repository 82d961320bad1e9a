import { remembered, split } from '@mermaid-press/graphics'
import type { Face } from './face.ts'
import { type FontFile, readFontFile } from './file-face.ts'
import { type Font, usedFontSize } from './font.ts'
import { tableFace } from './table-face.ts'

export interface FontRequest {
  families: string
  size: number
  weight: number
  italic: boolean
  letterSpacing?: number | undefined
  wordSpacing?: number | undefined
}

/** For each table of metrics: the fonts that fit it, and the names that ask for it. */
const SHIPPED = {
  sans: {
    families: 'Arial,Liberation Sans,Arimo,Helvetica,sans-serif',
    names: /^(arial|helvetica|liberation sans|arimo|sans-serif|system-ui)$/,
  },
  serif: {
    families: 'Times New Roman,Liberation Serif,Tinos,Times,serif',
    names: /^(times|times new roman|liberation serif|tinos|georgia|serif)$/,
  },
  courier: {
    families: 'Courier New,Liberation Mono,Cousine,Courier,monospace',
    names: /^(courier|courier new|liberation mono|cousine)$/,
  },
  mono: { families: 'DejaVu Sans Mono,Menlo,monospace', names: /^(dejavu sans mono|menlo|(ui-)?monospace)$/ },
}
type Shipped = keyof typeof SHIPPED

export const DEFAULT_FAMILIES = SHIPPED.sans.families

const bareName = (family: string): string => family.replace(/^["']|["']$/g, '').toLowerCase()

/** Chooses the metrics for a CSS font. Families that we cannot measure are passed over, as if they were absent. */
export class Typefaces {
  readonly #site: { name: string; families: string; files: FontFile[] } | undefined

  constructor(site?: { family: string; files: FontFile[] }) {
    const [first = ''] = split(site?.family ?? '', ',')
    const name = first.replace(/["'\\]/g, '')
    this.#site = site && { name: bareName(first), families: `"${name}",${DEFAULT_FAMILIES}`, files: site.files }
  }

  static async load(site: { family: string; files: string[] } | undefined): Promise<Typefaces> {
    return new Typefaces(site && { family: site.family, files: await Promise.all(site.files.map(readFontFile)) })
  }

  get defaultFamilies(): string {
    return this.#site?.families ?? DEFAULT_FAMILIES
  }

  get hasSiteFont(): boolean {
    return this.#site !== undefined
  }

  /** The families that have the metrics which this list of families is measured with. */
  familiesFor(asked: string): string {
    const chosen = this.#choose(asked)
    return chosen === 'site' ? this.defaultFamilies : SHIPPED[chosen].families
  }

  readonly #choose = remembered((families: string): Shipped | 'site' => {
    for (const name of split(families, ',').map(bareName)) {
      if (name === this.#site?.name) return 'site'
      const shipped = (Object.keys(SHIPPED) as Shipped[]).find((key) => SHIPPED[key].names.test(name))
      if (shipped) return shipped
    }
    return 'sans'
  })

  readonly #fonts = remembered((request: string) => this.#open(JSON.parse(request)), 100)

  /** The same object for the same request, so that shaped text can be remembered by it. */
  font(request: FontRequest): Font {
    return this.#fonts(JSON.stringify(request))
  }

  #open({ families, size, weight, italic, letterSpacing = 0, wordSpacing = 0 }: FontRequest): Font {
    const chosen = this.#choose(families)
    const bold = weight >= 600
    const table = chosen === 'site' ? 'sans' : chosen
    const slanted = italic && (table === 'sans' || table === 'serif')
    const shipped = tableFace(`${table}${bold ? '-bold' : ''}${slanted ? '-italic' : ''}`)
    const faces = chosen === 'site' ? [...this.#siteFaces(weight, italic), shipped] : [shipped]
    return { families: this.familiesFor(families), faces, bold, size: usedFontSize(size), letterSpacing, wordSpacing }
  }

  /** Several files can be equally near: a web font often comes as one for each alphabet. */
  #siteFaces(weight: number, italic: boolean): Face[] {
    const files = this.#site?.files ?? []
    const distance = ({ weights: [least, most], italic: slanted }: FontFile): number =>
      Math.max(least - weight, (weight - most) * (weight > 500 ? 4 : 0.9), 0) + (slanted === italic ? 0 : 1e4)
    const nearest = Math.min(...files.map(distance))
    return files.filter((file) => distance(file) === nearest).map((file) => file.face(weight))
  }
}
