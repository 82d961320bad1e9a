import { ask, NoServerError, page } from '../page.ts'
import type { DrawAnswer, DrawRequest, ServerDrawAnswer } from '../protocol.ts'
import { drawInPage } from './in-page.ts'

/** The finished SVG of a diagram, or its mistakes. The server draws it as a build does, and else the page does. */
export async function draw(request: DrawRequest): Promise<DrawAnswer> {
  const answer = page.server && (await ask<ServerDrawAnswer>('draw', request).catch(unlessStopped))
  return answer && answer.kind !== 'needsBrowser' ? answer : drawInPage(request)
}

/** The gallery lives in the browser, and so goes on working after the command has ended. */
function unlessStopped(error: unknown): undefined {
  if (!(error instanceof NoServerError)) throw error
}
