import { isSamePath, pathKey } from '@mermaid-press/files'
import { findFiles } from '../documents/find.ts'
import { inOrder } from '../each.ts'
import { EXIT, explain, shown, UsageError } from '../exit.ts'
import { fail, isError, printProblem, skipFile } from '../report.ts'
import { progress, say } from '../terminal.ts'
import { renderFile } from './file.ts'
import { type Settings, settingsOf } from './settings.ts'
import { STANDARD, type Target, targetsOf } from './targets.ts'
import { Changes, pauseAfter } from './watch.ts'

/** For each input, the files that its diagrams came from. */
type Sources = Map<string, string[]>

export async function runRender(inputs: string[], settings: Settings): Promise<void> {
  const { flags } = settings
  if (inputs.length === 0 && process.stdin.isTTY) {
    throw new UsageError('Name a file to draw, or pipe a diagram in. See mermaid-press render --help.')
  }
  if (inputs.length === 0 || inputs.includes(STANDARD)) {
    if (inputs.length > 1 || flags.watch) throw new UsageError('The standard input cannot go with files or --watch.')
    await renderAll(targetsOf([STANDARD], flags), settings)
    return
  }
  const { files, folders, errors } = await findFiles(inputs)
  for (const error of errors) skipFile(error)
  const targets = targetsOf(files, flags, folders)
  if (flags.watch && files.length > 0) return watch(inputs, settings)
  await renderAll(targets, settings)
}

async function renderAll(targets: Target[], settings: Settings, sources: Sources = new Map()): Promise<void> {
  const step = progress('File', targets.length)
  const saidAboutSite = new Set<string>()
  const render = async (target: Target) => ({ target, result: await renderFile(target, settings).catch(skipFile) })
  for await (const { target, result } of inOrder(targets, render)) {
    if (result) {
      sources.set(target.input, result.sources)
      for (const problem of result.problems) {
        if (!saidAboutSite.has(problem.message) && (problem.severity !== 'info' || !settings.flags.quiet))
          printProblem(problem)
        if (problem.isAboutSite) saidAboutSite.add(problem.message)
      }
      if (result.problems.some(isError)) fail(EXIT.wrongDiagram)
      const isBare = targets.length === 1 && result.sources.length + result.problems.length === 0
      if (isBare && target.input !== STANDARD) say(`${shown(target.input)}: There is no diagram in this file.`)
      if (!settings.flags.quiet) for (const file of result.written) say(`Wrote ${shown(file)}`)
    }
    step()
  }
}

async function watch(inputs: string[], first: Settings): Promise<never> {
  const { flags } = first
  const changes = new Changes()
  const sources: Sources = new Map()
  const outputs = new Set<string>()
  let settings = first
  let lastFailure = ''
  for (let round = 0; ; round++) {
    const start = performance.now()
    const { files: found, folders } = await findFiles(inputs)
    const files = found.filter((file) => !outputs.has(pathKey(file)))
    const setUp = [flags.configFile ?? [], flags.cssFile ?? [], settings.press.options.files].flat()
    const changed = changes.among([...setUp, ...files, ...[...sources.values()].flat()])
    const looking = performance.now() - start
    try {
      const isSetUpAnew = setUp.some((file) => changed.has(file))
      if (isSetUpAnew) settings = await settingsOf(flags)
      const targets = targetsOf(files, flags, folders)
      for (const { input, output } of targets) if (!isSamePath(output, input)) outputs.add(pathKey(output))
      const isStale = ({ input }: Target): boolean =>
        [input, ...(sources.get(input) ?? [])].some((file) => changed.has(file))
      await renderAll(isSetUpAnew ? targets : targets.filter(isStale), settings, sources)
      changes.adopt([...sources.values()].flat())
      lastFailure = ''
    } catch (error) {
      if (explain(error) !== lastFailure) say(explain(error))
      lastFailure = explain(error)
    }
    if (round === 0 && !flags.quiet) say('Watching for changes. Press Ctrl+C to stop.')
    await pauseAfter(looking)
  }
}
