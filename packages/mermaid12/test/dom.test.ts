import { Typefaces } from '@mermaid-press/typefaces'
import createPurifier from 'dompurify'
import { expect, test } from 'vitest'
import { createGlobals } from '../src/headless/index.ts'
import { page } from './page.ts'

test('writes out the markup that it read', () => {
  const markup =
    '<p class="a">1 &lt; 2&nbsp;<br><b title="&quot;">x</b></p><svg viewBox="0 0 1 1"><foreignObject></foreignObject></svg>'
  expect(page(markup).body.innerHTML).toBe(markup)
})

test('moves a node that is inserted again', () => {
  const { body } = page('<i></i><b></b><u></u>')
  body.insertBefore(body.lastChild, body.firstChild)
  body.appendChild(body.childNodes[1])
  expect(body.innerHTML).toBe('<u></u><b></b><i></i>')
  expect(body.firstChild.compareDocumentPosition(body.lastChild)).toBe(4)
  expect(body.lastChild.compareDocumentPosition(body.firstChild)).toBe(2)
})

test('finds elements as the tree changes', () => {
  const document = page('<div id="a"><p class="x"></p></div><div id="b"></div>')
  expect(document.querySelectorAll('#b .x')).toHaveLength(0)
  document.getElementById('b').append(document.querySelector('p'))
  expect(document.querySelectorAll('#b .x')).toHaveLength(1)
  expect(document.body.querySelectorAll(':scope > div')).toHaveLength(2)
})

test('ignores a style value that a browser would', () => {
  const { style } = page('<p style="color:red"></p>').querySelector('p')
  style.color = 'no colour'
  style.width = '10'
  style.fontSize = '12px'
  expect(style.cssText).toBe('color: red; font-size: 12px;')
})

test('is enough for DOMPurify to do its work', () => {
  const purifier = createPurifier(createGlobals(new Typefaces()))
  const dirty =
    '<x-y><b onclick="a()">b</b></x-y><script>c()</script><a href="javascript:d()">e</a><img src="f" onerror="g()">'
  expect(purifier.sanitize(dirty)).toBe('<b>b</b><a>e</a><img src="f">')
})
