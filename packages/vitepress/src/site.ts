import { hash } from 'node:crypto'
import { rmSync } from 'node:fs'
import path from 'node:path'
import { createPress, type DrawnPage, type Fence, type Options, type Press } from '@mermaid-press/host'
import type { ViteConfig } from './host.ts'

export const ASSETS = 'assets/mermaid-press'

/** The groups are the page's key and the figure's index. */
export const PLACEHOLDER = /MERMAID_PRESS_([\da-f]{16})_(\d+)_/g

interface Noted {
  fences: Fence[]
  /** The page's own file, and then those that it includes. */
  files: string[]
}

/** markdown-it cannot wait for a drawing, so a page's fences are noted as it is parsed, and drawn when it is compiled. */
export class Site {
  readonly #options: Options
  readonly #defaults: Options
  readonly #pages = new Map<string, Noted>()
  #vite: ViteConfig | undefined
  #press: Press | undefined

  constructor(options: Options, defaults: Options) {
    this.#defaults = defaults
    this.#options = options
  }

  configure(vite: ViteConfig): void {
    // A build runs Vite twice: for the browser, and for the server.
    if (this.#vite) return
    this.#vite = vite
    if (vite.command === 'build') rmSync(this.staged, { recursive: true, force: true })
  }

  /** Emitted files wait here: a build copies them, and the development server serves them. */
  get staged(): string {
    const { command, vitepress } = this.#vite as ViteConfig
    return path.join(vitepress.cacheDir, 'mermaid-press', command, ASSETS)
  }

  get press(): Press {
    const { command, vitepress } = this.#vite as ViteConfig
    const defaults = { ...this.#defaults, assets: { dir: this.staged, url: vitepress.site.base + ASSETS } }
    this.#press ??= createPress(this.#options, { defaults, isServing: command === 'serve' })
    return this.#press
  }

  /** Gives a placeholder for each fence. VitePress keeps parsed pages, so the same fences get the same ones. */
  note(page: Noted): string[] {
    const key = hash('sha256', JSON.stringify(page)).slice(0, 16)
    this.#pages.set(key, page)
    return page.fences.map((_, index) => `MERMAID_PRESS_${key}_${index}_`)
  }

  /** The pages whose placeholders are in `text`, by their keys. */
  async drawPagesIn(text: string): Promise<Map<string, DrawnPage & { file: string | undefined }>> {
    const keys = new Set(Array.from(text.matchAll(PLACEHOLDER), ([, key = '']) => key))
    const drawn = new Map<string, DrawnPage & { file: string | undefined }>()
    for (const key of keys) {
      const noted = this.#pages.get(key)
      if (!noted) continue
      const [file, ...includes] = noted.files
      const page = { path: file, includes, lang: this.#langOf(file) }
      drawn.set(key, { ...(await this.press.draw(noted.fences, page)), file })
    }
    return drawn
  }

  #langOf(file = ''): string {
    const { srcDir, site } = (this.#vite as ViteConfig).vitepress
    const [folder = ''] = path.relative(srcDir, file).split(path.sep)
    return site.locales[folder]?.lang ?? site.locales.root?.lang ?? site.lang
  }
}
