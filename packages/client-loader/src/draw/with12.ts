import { drawInPage } from '@mermaid-press/mermaid12/page'
import type { Mermaid } from 'mermaid12'
import type { Drawer } from './drawer.ts'
import { isEnglishAt } from './language.ts'

/** Draws Mermaid's own SVG, with Mermaid 12 or an older one. */
export const drawerWith12 =
  (mermaid: Mermaid): Drawer =>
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
