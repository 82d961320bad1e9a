import { build } from 'esbuild'

const SOURCE = 'packages/docusaurus/src'

/** The files that a site's bundler reads by themselves. The plugin is part of the library. */
export async function buildDocusaurusFiles(): Promise<void> {
  await build({
    entryPoints: [`${SOURCE}/theme/Mermaid.ts`],
    // In an ES module package, webpack would hold a `.js` file to rules that the imports added by Babel break.
    outfile: 'dist/docusaurus/theme/Mermaid.jsx',
    format: 'esm',
    bundle: true,
    external: ['react', '@docusaurus/*', '@generated/*'],
    target: 'es2022',
    logLevel: 'warning',
  })
  await build({
    entryPoints: [`${SOURCE}/bundler-loader.ts`],
    outfile: 'dist/docusaurus/loader.cjs',
    format: 'cjs',
    logLevel: 'warning',
  })
}
