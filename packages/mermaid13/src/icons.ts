import { getIconData } from '@iconify/utils/lib/icon-set/get-icon'
import { iconToSVG } from '@iconify/utils/lib/svg/build'
import { findIcon } from '@mermaid-press/drawing'
import type { ExtensionPlugin } from 'mermaid'
import type { Pass } from './pass.ts'

const IN_LABEL = /fa[bdklrs]?:fa-[\w-]+/
/** In these types an icon only adorns a label, so a missing one is left out. */
const ADORNED_TYPES = /^(mindmap|kanban)$/

interface Icon {
  viewBox: string
  body: string
  /** Width over height. */
  ratio: number
}

const UNKNOWN: Icon = {
  viewBox: '0 0 80 80',
  body: '<rect width="80" height="80" rx="8" fill="#0a6fa8"/><text x="40" y="60" font-size="56" fill="#fff" text-anchor="middle">?</text>',
  ratio: 1,
}

function iconOf(prefix: string, name: string, written: string, pass: Pass): Icon | undefined {
  const found = prefix
    ? findIcon(prefix, name, pass.packsWith)
    : `The icon "${name}" names no pack. Write pack:${name}.`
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
      const [, prefix = '', name = written] = /^([^:]+):(.+)$/.exec(written) ?? /^(\w+)-(.+)$/.exec(written) ?? []
      // An architecture diagram has icons of its own, and its own question mark.
      const hasOwnIcons = pass.type === 'architecture'
      if (hasOwnIcons && !prefix) return undefined
      const icon = iconOf(prefix, prefix.startsWith('fa') ? name.replace(/^fa-/, '') : name, written, pass)
      if (!icon && hasOwnIcons) return null
      if (!icon && ADORNED_TYPES.test(pass.type)) return { tag: 'g' }
      const color = paint?.startsWith('url(') ? undefined : paint
      return pass.inserts.placeholderFor(markupOf(icon ?? UNKNOWN, size, size), color)
    },
  },
})
