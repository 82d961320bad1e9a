import { afterEach, expect, test, vi } from 'vitest'
import { withMermaid } from '../src/index.ts'

afterEach(() => vi.unstubAllEnvs())

const configWith = (loader) => ({ turbopack: { rules: { '*.mdx': { loaders: ['other-loader', { loader }] } } } })
const loadersOf = (config) => config.turbopack.rules['*.mdx'].loaders
const wrapping = (loader) => [
  'other-loader',
  { loader: expect.stringMatching(/next-loader\.js$/), options: expect.objectContaining({ inner: { loader } }) },
]

test.each(['/site/@next/mdx/mdx-js-loader.js', 'C:\\site\\nextra\\loader.cjs', 'fumadocs-mdx/webpack/mdx'])(
  'wraps %s, and leaves other loaders alone',
  (loader) => expect(loadersOf(withMermaid(configWith(loader)))).toEqual(wrapping(loader)),
)

test('waits for a configuration that is a function, a promise or an object with a `then`', async () => {
  const loader = 'fumadocs-mdx/webpack/mdx'
  const config = configWith(loader)
  // biome-ignore lint/suspicious/noThenProperty: Fumadocs gives such an object.
  const waiting = { then: (resolve) => resolve(config) }
  for (const result of [withMermaid(() => config)(), withMermaid(Promise.resolve(config)), withMermaid(waiting)])
    expect(loadersOf(await result)).toEqual(wrapping(loader))
})

test('says how to order the wrappers when it finds no MDX loader, under either bundler', () => {
  vi.stubEnv('TURBOPACK', '')
  expect(() => withMermaid({}).webpack({ module: { rules: [] } })).toThrow('withMermaid(withMDX(config))')
  vi.stubEnv('TURBOPACK', 'auto')
  expect(() => withMermaid({})).toThrow('withMermaid(withMDX(config))')
})

test('refuses a cache store, which cannot reach another process', () => {
  expect(() => withMermaid({}, { cache: new Map() })).toThrow('`cache` must be a folder or false')
})
