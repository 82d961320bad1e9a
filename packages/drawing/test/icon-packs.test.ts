import { missingIconWarning } from '@mermaid-press/figure'
import { expect, test } from 'vitest'
import { findIcon } from '../src/icon-packs.ts'

const solid = { prefix: 'fa6-solid', icons: { car: { body: '' } } }
const onlySolid = (prefix: string) => (prefix === solid.prefix ? [solid] : [])

test.each([
  ['fa', 'Install @iconify-json/fa7-solid, or @iconify-json/fa7-brands for a logo.'],
  ['fas', 'Install @iconify-json/fa7-solid.'],
  ['far', 'Install @iconify-json/fa7-regular.'],
  ['fab', 'Install @iconify-json/fa7-brands.'],
  ['fal', 'Install @iconify-json/fa7-regular, or @iconify-json/fa7-solid.'],
  ['fad', 'Install @iconify-json/fa7-solid.'],
  ['fak', 'Give your kit\'s icons in iconPacks as data, with the prefix "fak".'],
])('with nothing installed, the warning for %s: says where its icons are', (prefix, advice) => {
  expect(findIcon(prefix, 'car', () => [])).toContain(advice)
})

test('with the solid pack, a duotone icon is drawn, and only a logo needs another pack', () => {
  expect(findIcon('fad', 'car', onlySolid)).toBe(solid)
  expect(findIcon('fa', 'github', onlySolid)).toContain('Install @iconify-json/fa7-brands for a logo.')
})

test('Mermaid 12 in a page knows a pack only by its own prefix, so its warning gives that', () => {
  expect(missingIconWarning('fab')).toContain('Install @iconify-json/fa7-brands, and write "fa7-brands:" for "fab:".')
})
