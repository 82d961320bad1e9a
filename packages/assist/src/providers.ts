import { AssistError } from './error.ts'
import { type Load, loadBundled } from './packages.ts'
import { patientFetch } from './patient-fetch.ts'
import type { ModelObject } from './setup.ts'

export const PROVIDERS = ['anthropic', 'google', 'openai-compatible'] as const
export type Provider = (typeof PROVIDERS)[number]

export interface Access {
  apiKey?: string | undefined
  baseURL?: string | undefined
}

/** The model's own id may hold colons, as Ollama's do. */
export function splitName(name: string): { provider: Provider; id: string } {
  const provider = PROVIDERS.find((known) => name.startsWith(`${known}:`))
  const id = name.slice(name.indexOf(':') + 1).trim()
  if (provider && id) return { provider, id }
  const forms = PROVIDERS.map((known) => `${known}:<id>`).join(', ')
  throw new AssistError('setup', `${JSON.stringify(name)} does not name a model. Write one of ${forms}.`)
}

/** The model that a name such as `google:<id>` stands for. Nothing is sent yet. */
export async function connect(name: string, access: Access, load: Load = loadBundled): Promise<ModelObject> {
  const { provider, id } = splitName(name)
  const { apiKey, baseURL } = access
  const settings = { fetch: patientFetch, ...(apiKey && { apiKey }), ...(baseURL && { baseURL }) }
  if (provider === 'openai-compatible') {
    if (!baseURL) throw new AssistError('setup', `${name} needs the address of its server.`)
    return (await load('@ai-sdk/openai-compatible')).createOpenAICompatible({ ...settings, name: provider, baseURL })(
      id,
    )
  }
  if (!apiKey) throw new AssistError('setup', `${name} needs a key.`)
  if (provider === 'google') return (await load('@ai-sdk/google')).createGoogle(settings)(id)
  // Anthropic answers a web page only if it says that it is one.
  const fromPage = 'document' in globalThis && { headers: { 'anthropic-dangerous-direct-browser-access': 'true' } }
  return (await load('@ai-sdk/anthropic')).createAnthropic({ ...settings, ...fromPage })(id)
}
