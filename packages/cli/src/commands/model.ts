import { InvalidArgumentError, Option } from 'commander'

export interface ModelFlags {
  model: string
  /** In milliseconds. */
  timeout?: number
}

const DAY_IN_SECONDS = 86_400

export const modelOption = (): Option =>
  new Option('--model <name>', 'the model to ask: anthropic:<id>, google:<id> or openai-compatible:<id>')

export const timeoutOption = (): Option =>
  new Option('--timeout <seconds>', 'how long to wait for each answer (default: 120)').argParser((text) => {
    if (Number(text) > 0 && Number(text) <= DAY_IN_SECONDS) return Math.ceil(Number(text) * 1000)
    throw new InvalidArgumentError(`Give a number above 0, up to ${DAY_IN_SECONDS}.`)
  })
