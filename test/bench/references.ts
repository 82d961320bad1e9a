// What plain Mermaid draws in light mode, for `fidelity.ts` to compare with.
import { createRequire } from 'node:module'
import { createMermaid } from 'mermaid'
import { resolveOptions } from '../../packages/config/src/index.ts'

/** The engines' own id, from which Cynefin diagrams take their seed. */
const ID = 'diagram'
const { resolve } = createRequire(import.meta.url)

/** Mermaid 13 measures text with its tables in Node and with real fonts in a browser. Both drawings are right. */
export async function referencesFrom13(page, now) {
  await page.addScriptTag({ path: resolve('mermaid/dist/mermaid.min.js') })
  // As on our side, where it is off because we would turn it on for more types than Mermaid does.
  const config = { fontFamily: 'Arial', theme: 'default', markdownAlwaysOn: false }
  const inNode = createMermaid()
  const drawInPage = async ([id, source, config]) => {
    mermaid.initialize({ startOnLoad: false, ...config })
    return (await mermaid.render(id, source)).svg
  }
  return [
    async (source) => (await inNode.render(ID, source, { config, now })).svg,
    (source) => page.evaluate(drawInPage, [ID, source, config]),
  ]
}

export async function referencesFrom12(page) {
  await page.addScriptTag({ path: resolve('mermaid12/dist/mermaid.min.js') })
  const { shared, light } = resolveOptions({}).mermaid
  const config = { fontFamily: 'Arial', handDrawnSeed: 1, ...shared, ...light, ...light.onlyIn12 }
  const drawInPage = async ([id, source, config]) => {
    // The engine's own random numbers, for Git graphs and sketched shapes.
    let seed = 1
    Math.random = () => {
      seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0
      return seed / 2 ** 32
    }
    mermaid.initialize({ startOnLoad: false, ...config })
    return (await mermaid.render(id, source)).svg
  }
  return [(source) => page.evaluate(drawInPage, [ID, source, config])]
}

/** Why our picture is meant to differ from plain Mermaid's, if it is. */
export function intendedDifference(source) {
  if (/\bfa[a-z]?:fa-|::icon\(|\bicon["']?\s*:/.test(source)) return 'Plain Mermaid has no icon packs.'
  if (/\$\$.+\$\$/.test(source)) return 'Plain Mermaid does not typeset math as we do.'
  if (/\btheme["']?\s*:\s*["']?[\w-]*dark/.test(source)) return 'A dark theme gets a backdrop on a light page.'
}
