import path from 'node:path'

/** Whether `file` is `folder` or lies below it. Links are not followed. */
export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file)
  // On Windows no relative path leads to another drive, so the answer is an absolute one.
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative)
}

/** A path in the form in which to compare it: absolute, and on Windows in lower case. */
export function pathKey(file: string): string {
  const absolute = path.resolve(file)
  return path.sep === '\\' ? absolute.toLowerCase() : absolute
}

export const isSamePath = (first: string, second: string): boolean => pathKey(first) === pathKey(second)
