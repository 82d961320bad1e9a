import path from 'node:path'

export interface Patch {
  why: string
  /** Must occur exactly once in all of Mermaid. */
  find: string
  replace: string
}

const HOOKS = JSON.stringify(path.resolve(import.meta.dirname, '../../packages/renderer/src/engine/hooks.ts'))

/** Changes to the Mermaid in the engine. The build fails if one no longer applies. */
export const PATCHES: Patch[] = [
  {
    why: 'The finishing reads the live drawing, so it is not written out, sanitised and parsed again.',
    find: 'const serializeSvg = ',
    replace: 'return { element: svgNode.node(), diagram: diag };\n  const serializeSvg = ',
  },
  {
    why: "A diagram's own settings are needed before it is drawn, and the queue in front of the API is not.",
    find: 'mermaid_default as default',
    replace: 'mermaidAPI, preprocessDiagram',
  },
  {
    why: 'Icons are looked up in the installed packs on demand, and a missing one gets a warning.',
    find: 'let icons = iconsStore.get(prefix);',
    replace: `let icons = iconsStore.get(prefix) ?? (await import(${HOOKS})).hooks.packWith(prefix, data.name);`,
  },
  {
    why: 'Starting ELK takes longer than most layouts.',
    find: 'const elk = new ELK();',
    replace: 'const elk = (runElkLayoutCore.elk ??= new ELK());',
  },
  {
    why: 'The logger reads the clock whenever it is set up, and a drawing that reads the clock is cached for less long.',
    find: 'const time = dayjs().format("ss.SSS");',
    replace: 'const time = "";',
  },
  {
    why: 'Naming every closure as it is made serves only stack traces.',
    find: 'var __name = (target, value) => __defProp(target, "name", { value, configurable: true });',
    replace: 'var __name = (target) => target;',
  },
]
