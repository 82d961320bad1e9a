// The parts of Next.js and its two bundlers that are used.

export interface NextConfig {
  basePath?: string
  turbopack?: { rules?: unknown }
  webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null
}

export interface WebpackConfig {
  module: { rules: unknown }
}

export interface MdxOptions {
  remarkPlugins?: unknown[]
  /** Nextra has its plugins here. */
  mdxOptions?: MdxOptions
}

export interface LoaderUse {
  loader: string
  options?: MdxOptions
}

export interface LoaderContext<Options> {
  mode: string
  /** The site's folder. */
  rootContext: string
  getOptions(): Options
  addDependency(file: string): void
}
