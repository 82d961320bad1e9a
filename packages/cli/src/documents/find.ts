import { statSync } from 'node:fs'
import path from 'node:path'
import { pathKey } from '@mermaid-press/files'
import { UsageError } from '../exit.ts'

export const MARKDOWN = /\.(md|mdx|markdown)$/i
export const DIAGRAM = /\.(mmd|mermaid)$/i

export interface Found {
  /** Absolute, each once, in the order asked for. */
  files: string[]
  /** Absolute: where each folder or glob was searched from. */
  folders: string[]
  /** One for each path that gave nothing. */
  errors: UsageError[]
}

/** Expands files, folders and globs. A file that is named counts whatever it is called, and even if git ignores it. */
export async function findFiles(paths: string[]): Promise<Found> {
  const files = new Map<string, string>()
  const folders: string[] = []
  const errors: UsageError[] = []
  for (const given of paths) {
    const found = await expand(given)
    if (typeof found === 'string') errors.push(new UsageError(`${given}: ${found}.`))
    else {
      for (const file of found.files) if (!files.has(pathKey(file))) files.set(pathKey(file), path.resolve(file))
      if (found.folder) folders.push(found.folder)
    }
  }
  return { files: [...files.values()], folders, errors }
}

/** The files, or why there are none. */
async function expand(given: string): Promise<{ files: string[]; folder?: string } | string> {
  const kind = kindOf(given)
  if (kind === 'file') return { files: [given] }
  const { globby, isDynamicPattern } = await import('globby')
  // The root stays whole, since the server of a Windows share is not a folder.
  const { root } = path.parse(given)
  const segments = given.slice(root.length).split(path.sep === '/' ? '/' : /[\\/]/)
  const folderOf = (count: number): string => root + (count ? `${segments.slice(0, count).join('/')}/` : '.')
  // Searching from the glob's own folder finds the .gitignore files that apply there.
  const fixed = kind ? segments.length : segments.findIndex((_, index) => !kindOf(folderOf(index + 1)))
  const pattern = kind ? '**/*' : segments.slice(fixed).join('/')
  if (!isDynamicPattern(pattern)) return 'There is no such file or folder'
  const folder = path.resolve(folderOf(fixed))
  const found = await globby(pattern, {
    cwd: folder,
    absolute: true,
    dot: true,
    gitignore: true,
    ignore: ['**/node_modules', '**/.git'],
    followSymbolicLinks: false,
  })
  const files = found.filter((file) => MARKDOWN.test(file) || DIAGRAM.test(file)).sort()
  return files.length > 0
    ? { files, folder }
    : `No Markdown or Mermaid file ${kind ? 'is here' : 'matches'}, or git ignores them all`
}

function kindOf(name: string): 'file' | 'folder' | undefined {
  try {
    return statSync(name).isDirectory() ? 'folder' : 'file'
  } catch {
    return undefined
  }
}
