import type { PageSettings, ThemeChoice } from './protocol.ts'

/** Written in front of this bundle by the command. */
declare const mermaidPressEditor: PageSettings & { themes: [ThemeChoice, ...ThemeChoice[]] }

export const page = mermaidPressEditor

export class NoServerError extends Error {}

/** Asks the server that `mermaid-press edit` runs. */
export async function ask<Answer>(route: string, body: object = {}, signal?: AbortSignal): Promise<Answer> {
  const response = await fetch(`/api/${route}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'x-token': page.server?.token ?? '' },
    body: JSON.stringify(body),
    signal,
  }).catch(() => {
    throw new NoServerError('The server does not answer. Is `mermaid-press edit` still running?')
  })
  if (!response.ok) throw new Error(await response.text())
  return response.json()
}
