// MDX reads the JavaScript of a node from its syntax tree, not from its text.
import { parse, parseExpressionAt } from 'acorn'
import type { RootContent } from 'mdast'

const SYNTAX = { ecmaVersion: 'latest', sourceType: 'module' } as const

/** Imports the default export of each module under its name. */
export function importsNode(modules: Record<string, string>): RootContent {
  const value = Object.entries(modules)
    .map(([name, from]) => `import ${name} from ${JSON.stringify(from)}`)
    .join('\n')
  return { type: 'mdxjsEsm', value, data: { estree: parse(value, SYNTAX) } } as unknown as RootContent
}

/** `<Name {...props} />` */
export function spreadingElement(name: string, props: string): RootContent {
  const body = [{ type: 'ExpressionStatement', expression: parseExpressionAt(`{...${props}}`, 0, SYNTAX) }]
  const estree = { type: 'Program', sourceType: 'module', body }
  const attributes = [{ type: 'mdxJsxExpressionAttribute', value: `...${props}`, data: { estree } }]
  return { type: 'mdxJsxFlowElement', name, attributes, children: [] } as unknown as RootContent
}
