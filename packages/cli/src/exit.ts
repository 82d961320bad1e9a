import path from 'node:path'

export const EXIT = { fine: 0, wrongDiagram: 1, wrongUse: 2 } as const

/** A mistake in the command or its files. The message is one line for the user. */
export class UsageError extends Error {
  override name = 'UsageError'
}

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file or folder',
  EISDIR: 'This is a folder, not a file',
  ENOTDIR: 'A part of this path is a file, not a folder',
  EEXIST: 'A part of this path is a file, not a folder',
  EACCES: 'Permission is denied',
  EPERM: 'Permission is denied',
  EROFS: 'The file system is read-only',
  ENOSPC: 'The disk is full',
  ENAMETOOLONG: 'The name is too long',
  ELOOP: 'Symbolic links lead in a circle',
}

/** A path as the user would type it. */
export function shown(file: string): string {
  const relative = path.relative('.', file) || '.'
  return relative.startsWith(`..${path.sep}`.repeat(3)) ? path.resolve(file) : relative
}

export function fileError(error: unknown, file: string, action: 'read' | 'written'): UsageError {
  const { code = '', message } = error as NodeJS.ErrnoException
  return new UsageError(`${shown(file)}: Cannot be ${action}. ${CAUSES[code] ?? message}.`)
}

/** One line for what the user can fix. Anything else is a fault of ours, and keeps its stack for the report. */
export function explain(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  if (['UsageError', 'ConfigError', 'AssistError', 'TextEncodingError'].includes(error.name)) return error.message
  const { syscall, path: file, code = '' } = error as NodeJS.ErrnoException
  return syscall && file ? `${shown(file)}: ${CAUSES[code] ?? error.message}.` : (error.stack ?? error.message)
}
