import type { ClientRect } from '@mermaid-press/graphics'
import { clientRectOf } from '../html/client-rect.ts'
import { imageSize } from '../html/image.ts'
import { CanvasContext } from './canvas.ts'
import { Element } from './element.ts'

export class HTMLElement extends Element {
  get className(): string {
    return this.getAttribute('class') ?? ''
  }
  set className(names: string) {
    this.setAttribute('class', names)
  }
  get innerText(): string {
    return this.textContent
  }
  set innerText(text: string) {
    this.textContent = text
  }
  get offsetWidth(): number {
    return Math.round(this.getBoundingClientRect().width)
  }
  get offsetHeight(): number {
    return Math.round(this.getBoundingClientRect().height)
  }
  get clientWidth(): number {
    return this.offsetWidth
  }
  get clientHeight(): number {
    return this.offsetHeight
  }
  getBoundingClientRect(): ClientRect {
    return clientRectOf(this)
  }
}

/** Nothing is fetched, so an image is at once as loaded as it will ever be. */
export class HTMLImageElement extends HTMLElement {
  readonly complete = true

  get src(): string {
    return this.getAttribute('src') ?? ''
  }
  set src(url: string) {
    this.setAttribute('src', url)
  }
  get naturalWidth(): number {
    return imageSize(this).width
  }
  get naturalHeight(): number {
    return imageSize(this).height
  }
  async decode(): Promise<void> {}
}

export class HTMLCanvasElement extends HTMLElement {
  getContext(): CanvasContext {
    return CanvasContext.create(this.ownerDocument.typefaces)
  }
}
