import { expect, test } from 'vitest'
import { fence, project } from './command.ts'

const WIDE = `flowchart LR\n  ${Array.from({ length: 6 }, (_, at) => `S${at}[Step number ${at}]`).join(' --> ')}`

/** The size at which it was laid out, and the width at which it is shown. */
function sizeOf(svg: string) {
  const [, shown, width, height] = /width="(.*?)".*?viewBox="\S+ \S+ (\S+) (.*?)"/.exec(svg).map(Number)
  return { shown, width, height }
}

test('render fits only when asked, to --width, before it shrinks, and writes one drawing', () => {
  const site = project({ 'a.mmd': WIDE, 'a.md': fence(WIDE, ' fit=column'), 'fit.yml': 'fit: responsive' })
  const render = (flags: string) => site.run(`render -o - -e svg ${flags} a.mmd`).stdout
  const plain = sizeOf(render('-w 600'))
  const fitted = sizeOf(render('-w 600 --fit'))
  expect(plain).toMatchObject({ shown: 600, width: sizeOf(render('-q')).width })
  expect(fitted.width).toBeLessThan(plain.width)
  expect(fitted.shown).toBeLessThanOrEqual(600)

  const responsive = render('-w 600 --config fit.yml')
  expect([sizeOf(responsive), responsive.match(/<svg/g).length]).toEqual([fitted, 1])
  const phone = sizeOf(render('-w 358 --config fit.yml'))
  expect(phone.height).toBeGreaterThan(phone.width)
  site.run('render a.md -o out.md -w 600')
  expect(sizeOf(site.text('out-1.svg'))).toEqual(fitted)
})

test('html takes `fit=` from the Markdown, and the language from the page', () => {
  const block = `<pre class="mermaid">${WIDE.replaceAll('>', '&gt;')}</pre>`
  const site = project({
    'docs/a.md': fence(WIDE, ' fit=responsive'),
    'site/a.html': `<html lang="de"><meta charset="utf-8">${block}`,
    'site/b.html': `<meta charset="utf-8"><p>这是发布的步骤。</p>${block}`,
  })
  site.run('html site --source docs')
  expect(site.text('site/a.html')).toContain('<svg class="mermaid-press-narrow"')
  for (const page of ['a', 'b']) expect(site.text(`site/${page}.html`)).toContain('Step number 0 → Step number 1')
})
