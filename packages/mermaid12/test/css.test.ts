import { Typefaces } from '@mermaid-press/typefaces'
import { expect, test } from 'vitest'
import { styleOf } from '../src/headless/index.ts'
import { page } from './page.ts'

const computed = (css, markup, name) =>
  styleOf(page(`<svg id="s"><style>${css}</style>${markup}</svg>`).getElementById('it')).get(name)

test.each([
  ['a rule over an attribute', 'rect{fill:red}', '<rect id="it" fill="blue"/>', '#f00'],
  ['the more specific rule', '#s .a{fill:red}rect.a{fill:blue}', '<rect id="it" class="a"/>', '#f00'],
  ['the later of equals', '.b{fill:blue}.a{fill:red}', '<rect id="it" class="a b"/>', '#f00'],
  ['an important rule over inline style', 'rect{fill:red!important}', '<rect id="it" style="fill:blue"/>', '#f00'],
  ['a valid value over a later wrong one', 'rect{fill:red;fill:hsl(1,2%,NaN%)}', '<rect id="it"/>', '#f00'],
  ['what it inherits', 'g{fill:red}', '<g><rect id="it"/></g>', '#f00'],
  ['a variable', 'g{--c:red}rect{fill:var(--c)}', '<g><rect id="it"/></g>', '#f00'],
  ['no rule with a broken selector', 'rect{fill:red}rect,:nonsense{fill:blue}', '<rect id="it"/>', '#f00'],
  ['no hover rule', 'rect{fill:red}rect:hover{fill:blue}', '<rect id="it"/>', '#f00'],
  ['a rule after a brace in a string', 'a{content:"}"}/* { */rect{fill:red}', '<rect id="it"/>', '#f00'],
  ["the page's variable, with a fallback", 'rect{fill:var(--site,red)}', '<rect id="it"/>', 'var(--site,#f00)'],
])('takes %s', (_name, css, markup, fill) => {
  expect(computed(css, markup, 'fill')).toBe(fill)
})

test('works out relative font sizes and weights', () => {
  const markup = '<g><text id="it" style="font:bolder 1.5em Arial"/></g>'
  expect(computed('g{font-size:20px}', markup, 'font-size')).toBe('30')
  expect(computed('g{font-size:20px}', markup, 'font-weight')).toBe('700')
})

test("follows a change to an ancestor's class, and to the sheet", () => {
  const document = page('<svg><style>.on rect{fill:red}</style><g><rect/></g></svg>')
  const fill = () => styleOf(document.querySelector('rect')).get('fill')
  expect(fill()).toBe('#000')
  document.querySelector('g').classList.add('on')
  expect(fill()).toBe('#f00')
  document.querySelector('style').textContent = 'rect{fill:blue}'
  expect(fill()).toBe('#00f')
})

test.each([
  ['their place', 'rect:first-of-type{fill:red}', '<rect/><rect/>'],
  ["an ancestor's place", 'g:first-of-type rect{fill:red}', '<g><rect/></g><g><rect/></g>'],
  ['a sibling', 'circle+rect{fill:red}', '<circle/><rect/><rect/>'],
  ['a place inside :not', 'rect:not(:last-child){fill:red}', '<rect/><rect/>'],
  ['content', 'g:has(circle) rect{fill:red}', '<g><rect/><circle/></g><g><rect/></g>'],
  ['the end of an id', '[id$="-a"] rect{fill:red}', '<g id="x-a"><rect/></g><g id="x-b"><rect/></g>'],
  ['an attribute inside :not', 'rect:not([data-a]){fill:red}', '<rect/><rect data-a=""/>'],
  ['what they inherit', '', '<g fill="red"><rect/></g><g><rect/></g>'],
])('elements that differ only in %s do not share a style', (_name, css, markup) => {
  const rects = page(`<svg><style>${css}</style>${markup}</svg>`).querySelectorAll('rect')
  expect(rects.map((rect) => styleOf(rect).get('fill'))).toEqual(['#f00', '#000'])
})

test('`inherit` reaches a value that is not handed down, and follows it', () => {
  const document = page('<svg><style>rect{opacity:inherit}</style><g opacity=".5"><rect/></g><g><rect/></g></svg>')
  const opacities = () => document.querySelectorAll('rect').map((rect) => styleOf(rect).get('opacity'))
  expect(opacities()).toEqual(['0.5', '1'])
  document.querySelector('g').setAttribute('opacity', '.2')
  expect(opacities()).toEqual(['0.2', '1'])
})

test('follows a change of siblings', () => {
  const document = page('<svg><style>g:last-child rect{fill:red}</style><g><rect/></g></svg>')
  const fill = () => styleOf(document.querySelector('rect')).get('fill')
  expect(fill()).toBe('#f00')
  document.querySelector('svg').appendChild(document.querySelector('g').cloneNode())
  expect(fill()).toBe('#000')
})

test('a remembered label is measured again when anything but its paint differs', () => {
  const width = (style, content = 'Some words') => {
    const label = `<div style="display:table-cell;${style}">${content}</div>`
    const holder = `<svg><foreignObject width="900" height="90">${label}</foreignObject></svg>`
    return page(holder, typefaces).querySelector('div').getBoundingClientRect().width
  }
  const typefaces = new Typefaces()
  const plain = width('')
  expect(width('color:red')).toBe(plain)
  expect(width('padding:5px')).toBe(plain + 10)
  expect(width('font-size:32px')).toBeCloseTo(plain * 2, 1)
  expect(width('', 'Some <b>words</b>')).toBeGreaterThan(plain)
  expect(width('', 'Some<br>words')).toBeLessThan(plain)
})
