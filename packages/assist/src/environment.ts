import { AssistError } from './error.ts'
import type { Access, Provider } from './providers.ts'

const VARIABLES: Record<Provider, { key: string; url: string }> = {
  anthropic: { key: 'ANTHROPIC_API_KEY', url: 'ANTHROPIC_BASE_URL' },
  google: { key: 'GOOGLE_GENERATIVE_AI_API_KEY', url: 'GOOGLE_GENERATIVE_AI_BASE_URL' },
  'openai-compatible': { key: 'OPENAI_COMPATIBLE_API_KEY', url: 'OPENAI_COMPATIBLE_BASE_URL' },
}

export function accessFromEnvironment(provider: Provider): Access {
  const { key, url } = VARIABLES[provider]
  const [apiKey, baseURL] = [key, url].map((name) => process.env[name]?.trim() || undefined)
  // A local server needs no key, but there is no telling where it is.
  if (provider === 'openai-compatible' && !baseURL) {
    throw new AssistError('setup', `Set ${url} to the server's address, such as http://localhost:11434/v1`)
  }
  if (provider !== 'openai-compatible' && !apiKey) throw new AssistError('setup', `Set ${key} to your key.`)
  // The error that fetch gives for such a header quotes the key.
  if (apiKey && /[^ -~]/.test(apiKey)) throw new AssistError('setup', `${key} holds a character that no key has.`)
  if (baseURL && !(/^https?:\/\//i.test(baseURL) && URL.canParse(baseURL))) {
    throw new AssistError('setup', `${url} must be an address that starts with http:// or https://`)
  }
  return { apiKey, baseURL }
}
