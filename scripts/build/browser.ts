import { mkdir, readFile, writeFile } from 'node:fs/promises'
import { build, type Plugin, transform } from 'esbuild'
import * as Rolldown from 'rolldown'
import { writeNotices } from './notices.ts'

const OUTPUT = 'dist/browser'

const cssAsText: Plugin = {
  name: 'css-as-text',
  setup(bundler) {
    bundler.onLoad({ filter: /\.css$/ }, async (file) => {
      const { code } = await transform(await readFile(file.path), { loader: 'css', minify: true })
      return { contents: code.trim(), loader: 'text' }
    })
  },
}

/** What runs in the reader's browser: the loader, the code that draws, and the viewer. */
export async function buildBrowserScripts(): Promise<void> {
  await mkdir(OUTPUT, { recursive: true })
  const inputs = await Promise.all([
    bundleViewer(),
    ...['loader', 'draw', 'draw-13', 'draw-12', 'optional-steps'].map(bundleClientScript),
  ])
  await writeNotices(inputs.flat(), `${OUTPUT}/NOTICES.txt`)
}

/** These count against the client route's budget, and Rolldown makes them smaller. Gives the modules that went in. */
async function bundleClientScript(name: string): Promise<string[]> {
  const { output } = await Rolldown.build({
    input: `packages/client-loader/src/entries/${name}.ts`,
    transform: { target: 'es2022' },
    write: false,
    // The names inside stay out of the scope in which carets run.
    output: { format: 'iife', strict: true, minify: true, comments: false },
  })
  const [{ code, moduleIds }] = output
  await writeFile(`${OUTPUT}/${name}.js`, inlinable(code))
  return moduleIds
}

/** Escapes what would not survive in a script element: the start of a comment, and all but ASCII. */
const inlinable = (code: string): string =>
  code.replace(/<(?=!--)|[^\t\n -~]/g, (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`)

async function bundleViewer(): Promise<string[]> {
  const { metafile } = await build({
    entryPoints: { viewer: 'packages/viewer/src/entry.ts' },
    plugins: [cssAsText],
    outdir: OUTPUT,
    format: 'iife',
    bundle: true,
    minify: true,
    target: 'es2022',
    metafile: true,
    logLevel: 'warning',
  })
  return Object.keys(metafile.inputs)
}
