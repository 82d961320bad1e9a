import { getIconData } from '@iconify/utils/lib/icon-set/get-icon'
import { iconToSVG } from '@iconify/utils/lib/svg/build'
import { findIcon } from '@mermaid-press/drawing'
import type { ExtensionPlugin } from 'mermaid'
import type { Pass } from './pass.ts'

const IN_LABEL = /fa[bdklrs]?:fa-[\w-]+/
/** Mermaid draws a question mark for a missing icon, but in these types it would write out the icon's name. */
const WRITES_NAMES = /^(mindmap|kanban)$/

interface Icon {
  viewBox: string
  body: string
  /** Width over height. */
  ratio: number
}

function iconOf(prefix: string, name: string, written: string, pass: Pass): Icon | undefined {
  const found = findIcon(prefix, name, pass.packsWith)
  const data = typeof found === 'string' ? undefined : getIconData(found, name)
  if (!data) {
    pass.missingIcons.set(written, typeof found === 'string' ? found : `The icon "${written}" cannot be read.`)
    return undefined
  }
  const { attributes, viewBox, body } = iconToSVG(data)
  return { viewBox: attributes.viewBox, body, ratio: viewBox[2] / viewBox[3] }
}

const markupOf = ({ viewBox, body }: Icon, width: number, height: number): string =>
  `<svg width="${width}" height="${height}" viewBox="${viewBox}">${body}</svg>`

/** Draws icons from Iconify packs: `fa:fa-name` in labels, and `pack:name` wherever a diagram takes an icon. */
export const iconsExtension = (currentPass: () => Pass): ExtensionPlugin => ({
  id: 'mermaid-press-icons',
  claims: ['icons'],
  inline: [
    {
      pattern: IN_LABEL,
      box(written, { font: { size } }) {
        const pass = currentPass()
        const [prefix = '', name = ''] = written.split(':fa-')
        const icon = iconOf(prefix, name, written, pass)
        // A missing icon leaves no trace in the label, where its name would only be in the reader's way.
        if (!icon) return { width: 0, height: 0, baseline: 0, node: { tag: 'g' } }
        const width = size * icon.ratio
        // As Font Awesome sets it, an eighth of it hangs below the baseline.
        return {
          width,
          height: size,
          baseline: size * 0.875,
          node: pass.inserts.placeholderFor(markupOf(icon, width, size)),
        }
      },
    },
  ],
  glyphs: {
    glyph(written, { size, paint }) {
      const pass = currentPass()
      // Iconify's other way to write a name is `pack-name`.
      const [, prefix, name] = /^([^:]+):(.+)$/.exec(written) ?? /^(\w+)-(.+)$/.exec(written) ?? []
      if (!prefix || !name) return undefined
      const icon = iconOf(prefix, prefix.startsWith('fa') ? name.replace(/^fa-/, '') : name, written, pass)
      if (!icon) return WRITES_NAMES.test(pass.type) ? { tag: 'g' } : null
      return pass.inserts.placeholderFor(markupOf(icon, size, size), paint?.startsWith('url(') ? undefined : paint)
    },
  },
})
