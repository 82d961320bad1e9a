import { readFileSync, statSync } from 'node:fs'
import path from 'node:path'
import { type Span, spanOf, type Tag, type Tree, tagsNamed } from '@mermaid-press/html'
import { parse, tokenizer } from 'acorn'
import { DomUtils } from 'htmlparser2'
import { LIBRARY, onlyStarts } from './starter.ts'

/** `dependent` is a script that uses Mermaid and does other things too. */
type Role = 'library' | 'starter' | 'dependent' | 'unrelated'

const GLOBALS = ['mermaid', 'mermaidAPI', 'mermaidConfig']
/** Anything larger is a library or a theme's bundle, which does not count on Mermaid being there. */
const MOST_OWN_BYTES = 20_000

export interface MermaidScripts {
  /** Those that can be taken out. */
  spans: Span[]
  /** Those that keep them in. A script is known on other pages by its `code`. */
  dependents: (Span & { code: string })[]
}

/**
 * The scripts that only load or start Mermaid. None can go if another script needs it: that one would then fail,
 * and a Mermaid that stays finds nothing to draw.
 */
export function mermaidScripts(tree: Tree, page: string, site: string): MermaidScripts {
  const scripts = tagsNamed('script', tree).map((tag) => {
    const { src, onload = '' } = tag.attribs
    const code = src ? ownScript(src, page, site) : DomUtils.textContent(tag)
    return { ...spanOf(tag), code: (code ?? '') + onload, role: roleOf(tag, code) }
  })
  const dependents = scripts.filter(({ role }) => role === 'dependent')
  return { spans: dependents.length > 0 ? [] : scripts.filter(({ role }) => role !== 'unrelated'), dependents }
}

function roleOf(tag: Tag, code: string | undefined): Role {
  const { src = '', type = '', onload, 'data-mermaid-press': ours } = tag.attribs
  if (ours !== undefined || !/^(|module|\w+\/javascript)$/i.test(type)) return 'unrelated'
  const role = code === undefined ? (LIBRARY.test(src) ? 'library' : 'unrelated') : roleOfCode(code)
  // The handler would go with its element.
  return role !== 'unrelated' && onload && roleOfCode(onload) !== 'starter' ? 'dependent' : role
}

function roleOfCode(code: string): Role {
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
    // On Windows a backslash would lead out of the site, past the resolving below.
    const address = decodeURIComponent(src.replace(/[?#].*/, '')).replaceAll('\\', '/')
    const file = path.join(site, path.posix.resolve('/', path.posix.dirname(page), address))
    return statSync(file).size < MOST_OWN_BYTES ? readFileSync(file, 'utf8') : undefined
  } catch {
    return undefined
  }
}
