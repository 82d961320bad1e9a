import type * as Rolldown from 'rolldown'

const ENTRIES = {
  core: /[\\/]mermaid[\\/]dist[\\/]index\.js$/,
  flowchart: /diagram-flowchart[\\/]dist[\\/]index\.js$/,
  sequence: /diagram-sequence[\\/]dist[\\/]index\.js$/,
}
/** Of all that a flowchart needs, these are of no use to most other graphs. */
const FLOWCHARTS_OWN = /diagram-flowchart[\\/]|[\\/]parser[\\/]flow-/

/**
 * Left alone, a bundler spreads a flowchart and a sequence diagram over fifty files, which compress 5% worse than four.
 * The `plugin` learns what those two types import, and `chunkOf` then names the file for each such module.
 */
export function chunkPlan(): { plugin: Rolldown.Plugin; chunkOf(id: string): string | undefined } {
  const needs = { core: new Set<string>(), flowchart: new Set<string>(), sequence: new Set<string>() }
  const plugin: Rolldown.Plugin = {
    name: 'chunk-plan',
    buildEnd() {
      for (const name of ['core', 'flowchart', 'sequence'] as const) {
        const entry = [...this.getModuleIds()].find((id) => ENTRIES[name].test(id))
        if (!entry) throw new Error(`Mermaid has no module that matches ${ENTRIES[name]}.`)
        for (const id of needs[name].add(entry)) {
          for (const imported of this.getModuleInfo(id)?.importedIds ?? []) needs[name].add(imported)
        }
      }
    },
  }
  function chunkOf(id: string): string | undefined {
    const { core, flowchart, sequence } = needs
    if (core.has(id) || (flowchart.has(id) && sequence.has(id))) return 'core'
    if (flowchart.has(id)) return FLOWCHARTS_OWN.test(id) ? 'flowchart' : 'graphs'
    return sequence.has(id) ? 'sequence' : undefined
  }
  return { plugin, chunkOf }
}
