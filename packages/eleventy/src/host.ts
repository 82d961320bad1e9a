// The parts of Eleventy that are used.
import type { MarkdownIt } from '@mermaid-press/markdown-it'

export interface PageData {
  page: { inputPath: string }
  lang?: unknown
}

export interface EleventyConfig {
  directories: { input: string; output: string }
  pathPrefix?: string | undefined
  getFilter(name: string): unknown
  addPreprocessor(name: string, extensions: string, run: (data: PageData, text: string) => Promise<string>): void
  amendLibrary(name: string, amend: (md: MarkdownIt) => void): void
  addTransform(name: string, transform: (output: unknown) => unknown): void
  addWatchTarget(glob: string, options?: { resetConfig: boolean }): void
  on(event: 'eleventy.after', listener: () => void): void
}
