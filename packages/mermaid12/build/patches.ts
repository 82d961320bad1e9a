import path from 'node:path'

export interface Patch {
  why: string
  /** Must occur exactly once in all of Mermaid, or at least once if it is for `everywhere`. */
  find: string
  everywhere?: boolean
  replace: string
  /** A name that the replacement uses, and the module of the engine that has it. */
  imports?: [name: string, file: string]
}

export const ENGINE = path.resolve(import.meta.dirname, '../src')

const standIn = (name: string): string => JSON.stringify(`${ENGINE}/stand-ins/${name}.ts`)

/** Without these the engine does not work. */
export const NEEDED: Patch[] = [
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
    replace: 'let icons = iconsStore.get(prefix) ?? hooks.packWith(prefix, data.name);',
    imports: ['hooks', 'hooks.ts'],
  },
  {
    why: 'Math needs a browser, and being asked for KaTeX is how we learn that a label holds some.',
    find: 'import("katex")',
    replace: `import(${standIn('katex')})`,
  },
  {
    why: 'The logger reads the clock whenever it is set up, and a drawing that reads the clock is cached for less long.',
    find: 'const time = dayjs().format("ss.SSS");',
    replace: 'const time = "";',
  },
  {
    why: 'A graph that is too large is refused before its layout takes minutes. Mermaid counts only the links of flowcharts.',
    find: 'if (!Object.hasOwn(layoutAlgorithms, data4Layout.layoutAlgorithm)) {',
    replace: `hooks.admit(data4Layout.nodes.length + data4Layout.edges.length);
    if (!Object.hasOwn(layoutAlgorithms, data4Layout.layoutAlgorithm)) {`,
    imports: ['hooks', 'hooks.ts'],
  },
  {
    why: 'In a block diagram, a few characters can ask for millions of empty cells.',
    find: 'const w = block.width ?? 1;',
    replace: 'const w = block.width ?? 1; hooks.admit(blockDatabase.size + w);',
    imports: ['hooks', 'hooks.ts'],
  },
  {
    why: 'In a packet diagram, a few characters can ask for thousands of rows.',
    find: 'lastBit = end;',
    replace: 'lastBit = end; hooks.admit(end / bitsPerRow);',
    imports: ['hooks', 'hooks.ts'],
  },
]

/** These only save time. A test shows that the output is the same without them. */
export const FOR_SPEED: Patch[] = [
  {
    why: 'Starting ELK takes longer than most layouts, and both modes need the same layout.',
    find: 'from "elkjs/lib/elk.bundled.js"',
    replace: `from ${standIn('elk')}`,
  },
  {
    why: 'Both modes need the same layout of an architecture diagram, and it takes most of the time.',
    find: 'await layoutArchitecture(services, junctions, groups, edges, db, ds);',
    replace: `await sameLayout([services, junctions, groups, edges, db.getLayoutHints(), getConfig().architecture],
      () => layoutArchitecture(services, junctions, groups, edges, db, ds));`,
    imports: ['sameLayout', 'stand-ins/layout-memory.ts'],
  },
  {
    why: 'The whole configuration is copied for every label, often to read one value.',
    find: 'return assignWithDepth_default({}, currentConfig);',
    replace: 'return lazyCopy(currentConfig);',
    imports: ['lazyCopy', 'stand-ins/config-copy.ts'],
  },
  {
    why: 'Each drawing copies the whole configuration five times, to change a few sections.',
    find: 'let cfg = assignWithDepth_default({}, siteCfg);',
    replace: 'let cfg = copyForMerge(siteCfg, _directives, diagramConfigKey);',
    imports: ['copyForMerge', 'stand-ins/config-copy.ts'],
  },
  {
    why: 'Each change of mode works out the whole configuration again, and there are few of them.',
    find: 'var saveConfigFromInitialize = ',
    replace: `hooks.keepSetUp = () => {
      const kept = [siteConfig, siteConfigDelta, configFromInitialize];
      return () => { [siteConfig, siteConfigDelta, configFromInitialize] = kept; updateCurrentConfig(siteConfig, directives); };
    };
    var saveConfigFromInitialize = `,
    imports: ['hooks', 'hooks.ts'],
  },
  {
    why: 'This hands the configuration to a second copy of Mermaid. Here there is one, which merges it with itself.',
    find: 'setConfig(elkContext.getConfig());',
    replace: '',
  },
  {
    why: "A theme's colours are worked out again up to four times for each drawing.",
    find: 'var defaultConfig = Object.freeze(',
    replace: 'rememberThemes(themes_default);\nvar defaultConfig = Object.freeze(',
    imports: ['rememberThemes', 'stand-ins/theme-memory.ts'],
  },
  {
    why: 'The same style sheet is compiled for most drawings of a type.',
    find: 'var createUserStyles = ',
    replace: 'compileCSS = rememberSheets(compileCSS);\nvar createUserStyles = ',
    imports: ['rememberSheets', 'stand-ins/theme-memory.ts'],
  },
  {
    why: 'Each label is cleaned several times in each mode, and most hold nothing to clean.',
    find: 'from "dompurify"',
    replace: `from ${standIn('dompurify')}`,
    everywhere: true,
  },
  {
    why: 'Both modes have the same shapes, and sketching a round one is slow.',
    find: 'from "roughjs"',
    replace: `from ${standIn('roughjs')}`,
    everywhere: true,
  },
  {
    why: 'Naming every closure as it is made serves only stack traces.',
    find: 'var __name = (target, value) => __defProp(target, "name", { value, configurable: true });',
    replace: 'var __name = (target) => target;',
  },
]
