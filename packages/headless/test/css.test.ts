import { expect, test } from 'vitest'
import { styleOf } from '../src/index.ts'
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
