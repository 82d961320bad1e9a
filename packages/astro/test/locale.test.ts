import { expect, test } from 'vitest'
import { localeOf } from '../src/locale.ts'

test('a page has the locale that its path names, or else the default one', () => {
  const i18n = { defaultLocale: 'de', locales: ['de', 'zh-CN', { path: 'french', codes: ['fr', 'fr-CA'] }] }
  const at = (file: string) => localeOf(`/french/site/${file}`, '/french/site', i18n)
  expect(['docs/zh-cn/a.md', 'pages/french/a.mdx', 'posts/a.zh-CN.md', 'a.md'].map(at)).toEqual([
    'zh-CN',
    'fr',
    'zh-CN',
    'de',
  ])
  expect(localeOf('/site/de/a.md', '/site', undefined)).toBeUndefined()
})
