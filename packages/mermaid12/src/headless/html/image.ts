import { imageSize as readSize } from 'image-size'
import { styleOf } from '../css/cascade.ts'
import type { Element } from '../dom/element.ts'
import { type Size, viewportOf } from '../svg/viewport.ts'
import { clamp } from './edges.ts'

const GUESS: Size = { width: 64, height: 64 }

function embeddedSize(url: string): Size | undefined {
  const [, header, content = ''] = /^data:([^,]*),(.*)$/s.exec(url) ?? []
  try {
    return readSize(
      header?.endsWith('base64') ? Buffer.from(content, 'base64') : Buffer.from(decodeURIComponent(content)),
    )
  } catch {
    return undefined
  }
}

/** Nothing is fetched, so only a `data:` image has a known size. */
export function imageSize(image: Element): Size {
  const url = image.getAttribute('src') ?? ''
  const size = embeddedSize(url)
  if (!size) image.ownerDocument.unmeasuredImages.add(url)
  return size ?? GUESS
}

export const isReplaced = (element: Element): boolean => element.localName === 'img' || element.localName === 'svg'

/** Of an image or an icon. Percentages count only when the room is known. */
export function replacedSize(element: Element, room?: number): Size {
  if (element.localName === 'svg') return viewportOf(element)
  const style = styleOf(element)
  const [width, height] = [style.pixels('width', room), style.pixels('height')]
  if (style.pixels('width') !== undefined && height !== undefined)
    return { width: clamp(width ?? 0, style, 'width'), height }
  const stated = (name: string): number => Number.parseFloat(element.getAttribute(name) ?? '')
  const natural =
    stated('width') && stated('height') ? { width: stated('width'), height: stated('height') } : imageSize(element)
  const ratio = natural.width / natural.height
  const used = clamp(width ?? (height === undefined ? natural.width : height * ratio), style, 'width', room)
  return { width: used, height: height ?? used / ratio }
}
