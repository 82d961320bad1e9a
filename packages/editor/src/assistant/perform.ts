import { drawInPage, parseInPage } from '../draw/in-page.ts'
import { ask, page } from '../page.ts'
import type { Task, TaskAnswer } from '../protocol.ts'
import { current, textOf } from '../state/documents.ts'
import { keepInGallery } from '../state/sketches.ts'
import { edit } from '../text/edit.ts'
import { access } from './access.ts'

/** A name in the page's import map. */
const DIRECT = 'editor/direct'

async function answerTo(task: Task, signal: AbortSignal): Promise<TaskAnswer> {
  if (page.server) return ask('assist', task, signal)
  const { askDirectly }: typeof import('./direct.ts') = await import(DIRECT)
  const draw = (source: string) => drawInPage({ source, theme: '', columnWidth: page.columnWidth })
  return askDirectly(task, access.get(), { parse: parseInPage, draw }, signal)
}

/** Puts the model's diagram in the text, and gives what to tell the user. */
export async function perform(task: Task, signal: AbortSignal): Promise<string> {
  const asked = current()
  const { source, explanation, changes = [] } = await answerTo(task, signal)
  if (current()?.key !== asked?.key || textOf(current()) !== textOf(asked)) {
    await keepInGallery('From the assistant', source)
    return 'The text changed meanwhile, so the answer is in the gallery.'
  }
  edit({ source })
  return explanation || changes.map(({ line, description }) => `Line ${line}: ${description}`).join('\n') || 'Done.'
}
