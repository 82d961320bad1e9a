import { realpathSync, statSync } from 'node:fs'
import path from 'node:path'
import { isInside, isSamePath, pathKey } from '@mermaid-press/files'
import { MARKDOWN } from '../documents/find.ts'
import { shown, UsageError } from '../exit.ts'
import type { Format, RenderFlags } from './flags.ts'

export const STANDARD = '-'
const IMAGE = /\.(svg|png|pdf|txt)$/i

/** An input and its output: absolute paths, or `-`. A Markdown input's images are numbered after the output. */
export interface Target {
  input: string
  output: string
  format: Format
}

/** In an output folder, the layout counts from `searched`, so that a new input does not move the others' pictures. */
export function targetsOf(inputs: string[], { output, outputFormat }: RenderFlags, searched: string[] = []): Target[] {
  const format = outputFormat ?? (IMAGE.exec(output ?? '')?.[1]?.toLowerCase() as Format | undefined) ?? 'svg'
  const targets = pairsOf(inputs, searched, output, format).map((pair) => ({ ...pair, format }))
  for (const [first, second] of Map.groupBy(targets, (target) => pathKey(target.output)).values()) {
    if (!first || !second) continue
    const both = `${shown(first.input)} and ${shown(second.input)}`
    throw new UsageError(`${both} would both become ${shown(first.output)}. Give -o a folder, or rename one.`)
  }
  for (const { input, output: name } of targets) {
    if (MARKDOWN.test(input) && name === STANDARD) {
      throw new UsageError(`${shown(input)}: The images of a Markdown file cannot go to the standard output.`)
    }
    if (MARKDOWN.test(name) && input !== STANDARD && !MARKDOWN.test(input)) {
      throw new UsageError(
        `${shown(input)}: Only a Markdown file can become one. Give -o a .svg, .png, .pdf or .txt file.`,
      )
    }
  }
  return targets
}

function pairsOf(
  inputs: string[],
  searched: string[],
  output: string | undefined,
  format: Format,
): Omit<Target, 'format'>[] {
  const each = (name: (input: string) => string, all = inputs) => all.map((input) => ({ input, output: name(input) }))
  if (output === undefined) return each((input) => path.resolve(`${input === STANDARD ? 'out' : input}.${format}`))
  if (output === STANDARD || output === '/dev/stdout') return each(() => STANDARD)
  if (IMAGE.test(output) || MARKDOWN.test(output)) return each(() => path.resolve(output))
  if (path.extname(output) && !/[\\/]$/.test(output) && !statSync(output, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(`${output}: The output must be a .svg, .png, .pdf, .txt or .md file, or a folder.`)
  }

  const folder = path.resolve(output)
  // What an earlier run wrote there is not an input.
  const outside = inputs.filter((input) => !isInside(folder, input))
  const sources = outside.length > 0 && !isInside(folder, '.') ? outside : inputs
  const base = commonFolder([...searched, ...sources.map((source) => path.dirname(source))])
  return each((input) => {
    const name = path.join(folder, input === STANDARD ? 'out' : placeBelow(base, input))
    // A Markdown file is never rewritten in place unless it is named as the output.
    if (MARKDOWN.test(name) && !isSameFile(name, input)) return name
    return `${name.slice(0, name.length - path.extname(name).length)}.${format}`
  }, sources)
}

/** Undefined for folders on different drives. */
function commonFolder(folders: string[], folder = path.resolve(folders[0] ?? '.')): string | undefined {
  if (folders.every((each) => isInside(folder, each))) return folder
  return folder === path.dirname(folder) ? undefined : commonFolder(folders, path.dirname(folder))
}

/** With no folder in common, the drive or the share becomes one. */
const placeBelow = (base: string | undefined, file: string): string =>
  base === undefined ? file.replace(/^\\\\[?.]\\|:/g, '') : path.relative(base, file)

/** A link gives a file a second name, and so does a disk that ignores case, as a Mac's does. */
function isSameFile(first: string, second: string): boolean {
  try {
    return isSamePath(first, second) || realpathSync.native(first) === realpathSync.native(second)
  } catch {
    return false
  }
}
