import { statSync } from 'node:fs'
import path from 'node:path'
import { unescape as percentDecoded } from 'node:querystring'
import { isSamePath } from '@mermaid-press/files'

/** Where generators keep the files that they serve from the site's root. */
const SERVED_FOLDERS = ['public', 'static', '.']

export const isRemote = (url: string): boolean => /^([a-z][a-z\d+.-]*:|\/\/)/i.test(url)

/** The file that a post means by `url`. One from the site's root is looked for above the post, up to `top`. */
export function locateImage(url: string, post: string, top: string): string | undefined {
  const name = percentDecoded(url.replace(/[?#].*/s, '')).replace(/^@site\//, '/')
  const folder = path.dirname(post)
  const bases = name.startsWith('/')
    ? foldersUpTo(top, folder).flatMap((above) => SERVED_FOLDERS.map((served) => path.join(above, served)))
    : [folder]
  return bases.map((base) => path.join(base, name)).find(isFile)
}

export function isInMkDocs(post: string): boolean {
  const above = foldersUpTo(path.parse(post).root, path.dirname(path.dirname(post)))
  return above.some((folder) => ['mkdocs.yml', 'mkdocs.yaml'].some((name) => isFile(path.join(folder, name))))
}

function foldersUpTo(top: string, folder: string): string[] {
  const parent = path.dirname(folder)
  return isSamePath(folder, top) || parent === folder ? [folder] : [folder, ...foldersUpTo(top, parent)]
}

function isFile(file: string): boolean {
  try {
    return statSync(file).isFile()
  } catch {
    return false
  }
}
