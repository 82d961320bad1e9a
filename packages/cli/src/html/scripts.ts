import { readFileSync, statSync } from 'node:fs'
import path from 'node:path'
import { type Span, spanOf, type Tag, type Tree, tagsNamed } from '@mermaid-press/host/html'
import { type AnyNode, parse, tokenizer } from 'acorn'
import { DomUtils } from 'htmlparser2'

/** `dependent` is a script that uses Mermaid and does other things too. */
type Role = 'library' | 'starter' | 'dependent' | 'unrelated'

const LIBRARY = /(^|\/)mermaid([-.@]v?\d[\d.]*|@\w+)?(\.(esm|tiny|core))?(\.min)?(\.m?js|\/\+esm)?([?#].*)?$/i
const GLOBALS = ['mermaid', 'mermaidAPI', 'mermaidConfig']
/** Anything larger is a library or a theme's bundle, which does not count on Mermaid being there. */
const MOST_OWN_BYTES = 20_000

/**
 * The scripts that only load or start Mermaid. None can go if another script needs it: that one would then fail,
 * and a Mermaid that stays finds nothing to draw.
 */
export function mermaidScripts(tree: Tree, page: string, site: string): { spans: Span[]; dependent?: Span } {
  const scripts = tagsNamed('script', tree).map((tag) => ({ ...spanOf(tag), role: roleOf(tag, page, site) }))
  const dependent = scripts.find(({ role }) => role === 'dependent')
  return dependent ? { spans: [], dependent } : { spans: scripts.filter(({ role }) => role !== 'unrelated') }
}

function roleOf(tag: Tag, page: string, site: string): Role {
  const { src, type = '', 'data-mermaid-press': ours } = tag.attribs
  if (ours !== undefined || !/^(|module|\w+\/javascript)$/i.test(type)) return 'unrelated'
  const code = src ? ownScript(src, page, site) : DomUtils.textContent(tag)
  if (code === undefined) return LIBRARY.test(src ?? '') ? 'library' : 'unrelated'
  if (!code.includes('mermaid')) return 'unrelated'
  try {
    const options = {
      ecmaVersion: 'latest',
      allowImportExportEverywhere: true,
      allowAwaitOutsideFunction: true,
    } as const
    const usesIt = [...tokenizer(code, options)].some(({ start, end }) => GLOBALS.includes(code.slice(start, end)))
    if (!usesIt) return 'unrelated'
    return parse(code, options).body.every(onlyStarts) ? 'starter' : 'dependent'
  } catch {
    return 'unrelated'
  }
}

function ownScript(src: string, page: string, site: string): string | undefined {
  if (/^([a-z][\w+.-]*:|\/\/)/i.test(src)) return undefined
  try {
    const address = decodeURIComponent(src.replace(/[?#].*/, ''))
    const file = path.join(site, path.posix.resolve('/', path.posix.dirname(page), address))
    return statSync(file).size < MOST_OWN_BYTES ? readFileSync(file, 'utf8') : undefined
  } catch {
    return undefined
  }
}

function onlyStarts(node: AnyNode): boolean {
  switch (node.type) {
    case 'ImportDeclaration':
      return LIBRARY.test(String(node.source.value))
    case 'ExpressionStatement':
      return onlyStarts(node.expression)
    case 'AwaitExpression':
      return onlyStarts(node.argument)
    case 'CallExpression':
      return onlyStarts(node.callee)
    case 'AssignmentExpression':
      return onlyStarts(node.left)
    case 'MemberExpression':
      return onlyStarts(
        node.object.type === 'Identifier' && node.object.name === 'window' ? node.property : node.object,
      )
    case 'Identifier':
      return GLOBALS.includes(node.name)
    default:
      return node.type === 'EmptyStatement'
  }
}
