import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { fence, PIPELINES } from '../../packages/markdown/test/pipeline.ts'
import { FLOW, mark, show } from '../build/site.ts'
import { boxOf, button, press, showViewer, viewerReady, WIDE } from './support.ts'

const SCRIPT = /<script[^>]*data-mermaid-press="viewer"[^>]*>.*?<\/script>/gs

test.each(PIPELINES)(
  '%s adds the script once, only where a figure uses it, in 10 kB gzipped',
  async (_name, pipeline) => {
    const scriptsOf = async (markdown, options) =>
      String(await pipeline({ render: 'client', onError: 'warn', ...options }).process(markdown)).match(SCRIPT) ?? []
    expect(await scriptsOf(fence(FLOW))).toEqual([])
    expect(await scriptsOf('No diagram.', { viewer: true })).toEqual([])
    expect(await scriptsOf(fence(FLOW, 'viewer=false'), { viewer: true })).toEqual([])
    expect(await scriptsOf(fence(FLOW, 'file=absent.mmd'), { viewer: true })).toEqual([])
    const scripts = await scriptsOf(fence(FLOW, 'viewer') + fence(FLOW, 'viewer'))
    expect(scripts).toHaveLength(1)
    expect(gzipSync(scripts[0]).length).toBeLessThanOrEqual(10_000)
  },
)

test('only figures that ask get a toolbar, and it is the one thing fetched', async () => {
  const { page, requests } = await show(fence(FLOW) + fence(FLOW, 'viewer'))
  await viewerReady(page)
  expect(await page.getByRole('toolbar').count()).toBe(1)
  expect(await page.locator('figure').last().getByRole('toolbar').count()).toBe(1)
  expect(requests.filter((url) => /js$/.test(url))).toEqual([expect.stringMatching(/assets\/viewer-\w+\.js$/)])
})

test('leaves the page’s own DOM as the server wrote it, so that hydration finds no difference', async () => {
  const { page } = await showViewer(WIDE)
  await press(page, 'Zoom in')
  await press(page, 'Full screen')
  const [now, served] = await page.evaluate(async () => {
    const written = new DOMParser().parseFromString(await (await fetch('')).text(), 'text/html')
    return [document, written].map(({ documentElement }) => documentElement.outerHTML)
  })
  expect(now).toBe(served)
})

test('serves figures that come later, after a router swaps the body and runs the script again', async () => {
  const { page, errors } = await showViewer(WIDE)
  await press(page, 'Full screen')
  await page.evaluate(async () => {
    document.body.replaceWith(document.body.cloneNode(true))
    const script = Object.assign(document.createElement('script'), { src: document.scripts[0].src })
    await new Promise((resolve) => document.head.appendChild(script).addEventListener('load', resolve))
  })
  const rest = await boxOf(page)
  await press(page, 'Zoom in')
  expect((await boxOf(page)).width / rest.width).toBeCloseTo(1.4, 2)
  expect(await page.getByRole('toolbar').count()).toBe(1)
  expect(errors).toEqual([])
})

test('keeps the zoom and full screen when the client route redraws for another theme', async () => {
  const { page } = await showViewer(WIDE, { render: 'client' })
  await press(page, 'Full screen')
  await button(page, 'Actual size').click()
  const before = await boxOf(page)
  await mark(page, 'data-theme', 'dark')
  await page.locator('[data-mermaid-mode=dark]').waitFor()
  expect(await boxOf(page)).toEqual(before)
  expect(await page.locator('dialog:modal').count()).toBe(1)
})

test('a wrong diagram on the client route has no toolbar', async () => {
  const { page } = await show(fence('flowchart LR\n  A --> --> B'), { render: 'client', viewer: true })
  await page.locator('[data-mermaid-state=error]').waitFor()
  expect(await page.getByRole('toolbar').count()).toBe(0)
  expect(await page.locator('.mermaid-press-error').isVisible()).toBe(true)
})

test('a zoomed diagram goes back to the page’s layout when the column changes width', async () => {
  const { page, errors } = await showViewer(FLOW)
  const rest = await boxOf(page)
  await press(page, 'Zoom in')
  await page.setViewportSize({ width: 500, height: 600 })
  await expect.poll(async () => (await boxOf(page)).width).toBe(rest.width)
  expect(errors).toEqual([])
})

test.each([{}, { assets: undefined }])('labels are translated by the page’s language, as text', async (options) => {
  const viewerLabels = {
    fit: '</script><b>全体',
    pt: { zoomIn: 'Ampliar', zoomOut: 'Reduzir' },
    'pt-BR': { zoomIn: 'Aumentar' },
    de: { fit: 'Einpassen' },
  }
  const { page } = await showViewer(
    FLOW,
    { viewerLabels, ...options },
    { edit: (html) => `<div lang="pt-br">${html}</div>` },
  )
  const labels = await page.getByRole('button').evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel))
  expect(labels.slice(0, 4)).toEqual(['Reduzir', 'Aumentar', '</script><b>全体', 'Actual size'])
})
