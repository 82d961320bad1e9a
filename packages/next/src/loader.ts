import { createRequire } from 'node:module'
import path from 'node:path'
import { mdxLoaderNamed } from './mdx-loaders.ts'
import { remarkMermaid } from './remark.ts'
import { type Compilation, compilation } from './site.ts'

type Loader = (this: object, ...input: unknown[]) => unknown

/** Runs the site's own MDX loader, with our plugin among its options. */
export default function loader(this: Compilation, ...input: unknown[]): unknown {
  const { inner } = this.getOptions()
  const loaded: Loader | { default: Loader } = createRequire(path.join(this.rootContext, 'package.json'))(inner.loader)
  const run = typeof loaded === 'function' ? loaded : loaded.default
  const options = mdxLoaderNamed(inner.loader)?.withPlugin(remarkMermaid, inner.options ?? {})
  const context = new Proxy(this, { get: (own, key) => (key === 'getOptions' ? () => options : Reflect.get(own, key)) })
  return compilation.run(this, () => run.apply(context, input))
}
