import { readFileSync } from 'node:fs'
import type { Browser, Page } from 'playwright-core'
import { openPage } from '../support/browser.ts'

/** The editor in a page of its own, with what a user does to it. */
export async function openEditor(browser: Browser, url: string, options = {}) {
  const opened = await openPage(browser, { viewport: { width: 1400, height: 860 }, ...options })
  const page: Page = opened.page
  page.setDefaultTimeout(90_000)
  page.on('dialog', (dialog) => dialog.accept())
  await page.goto(url)
  await page.locator('.frame svg').first().waitFor()
  const box = page.getByRole('textbox', { name: 'Diagram text' })
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true })
  async function download(name: string) {
    const [file] = await Promise.all([page.waitForEvent('download'), button(name).click()])
    return readFileSync(await file.path())
  }
  return {
    ...opened,
    page,
    box,
    button,
    text: async () => (await box.locator('.cm-line').allTextContents()).join('\n'),
    drawn: () => page.locator('.frame').textContent(),
    async write(source: string) {
      await box.press('ControlOrMeta+a')
      await page.keyboard.insertText(source)
    },
    download,
    /** The exported SVG, once the drawing shows `label`. */
    async exported(label: string) {
      await page.locator('.frame text', { hasText: label }).first().waitFor({ state: 'attached' })
      await button('Export').click()
      const svg = String(await download('SVG'))
      await page.keyboard.press('Escape')
      return svg
    },
    /** The lines below the text. */
    findings: () => page.getByRole('status').getByRole('listitem').allTextContents(),
  }
}

/** An image's width, its colours, and the share of its pixels that differ from its corner. */
export function inkOf(page: Page, type: string, bytes: Buffer) {
  return page.evaluate(
    async (url) => {
      const image = Object.assign(new Image(), { src: url })
      await image.decode()
      const context = new OffscreenCanvas(300, 300).getContext('2d')
      context.drawImage(image, 0, 0, 300, 300)
      const pixels = new Uint32Array(context.getImageData(0, 0, 300, 300).data.buffer)
      const hexOf = (pixel) =>
        `#${[0, 8, 16].map((shift) => ((pixel >> shift) & 255).toString(16).padStart(2, '0')).join('')}`
      return {
        width: image.width,
        colors: [...new Set(pixels)].map(hexOf),
        ink: pixels.filter((pixel) => pixel !== pixels[0]).length / pixels.length,
      }
    },
    `data:${type};base64,${bytes.toString('base64')}`,
  )
}
