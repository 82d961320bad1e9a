import { createRequire } from 'node:module'
import path from 'node:path'

/** Whether the site has a package in a major version before `major`. */
export function isOlderThan(major: number, name: string, root: string): boolean {
  try {
    return Number.parseInt(createRequire(path.join(root, 'package.json'))(`${name}/package.json`).version, 10) < major
  } catch {
    return false
  }
}
