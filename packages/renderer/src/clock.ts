import { ConfigError } from '@mermaid-press/config'

export const DAY = 86_400_000

/** The time that diagrams see. It stands still for a day, so that builds on one day give the same bytes. */
export function buildTime(): number {
  const epoch = process.env.SOURCE_DATE_EPOCH?.trim()
  if (!epoch) return Math.floor(Date.now() / DAY) * DAY
  if (/^\d{1,12}$/.test(epoch)) return Number(epoch) * 1000
  throw new ConfigError(`mermaid-press: SOURCE_DATE_EPOCH must be a whole number of seconds, not "${epoch}".`)
}
