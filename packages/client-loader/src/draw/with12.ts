import { drawInPage } from '@mermaid-press/mermaid12/page'
import type { Mermaid } from 'mermaid12'
import { isEnglishAt } from './language.ts'
import type { ClientRenderer } from './renderer.ts'

/** Draws Mermaid's own SVG, with Mermaid 12 or an older one. */
export const rendererWith12 =
  (mermaid: Mermaid): ClientRenderer =>
  async (request, isAuto) => {
    try {
      const { warnings, ...drawing } = await drawInPage(mermaid, {
        ...request,
        isEnglish: isEnglishAt(request.place),
        matches13: isAuto,
      })
      return { kind: 'drawn', ...drawing, messages: warnings.map((message) => ({ severity: 'warning', message })) }
    } catch (error) {
      return { kind: 'wrong', error }
    }
  }
