const SystemDate = Date
let now = 0
let clockWasRead = false
let seed = 0

export function setClock(time: number): void {
  now = time
  clockWasRead = false
}

export const wasClockRead = (): boolean => clockWasRead

/** Each drawing gets the same random numbers, whatever was drawn before. */
export function resetRandom(): void {
  seed = 1
}

function random(): number {
  seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0
  return seed / 2 ** 32
}

const NAMES_A_ZONE = /(\d:\d\d.*[+-]\d\d:?\d\d|\dZ|\b(GMT|UTC?|[ECMP][SD]T)\b.*)$/i

function parseAsUtc(text: string): number {
  if (NAMES_A_ZONE.test(text) || /^\d{4}(-\d\d){0,2}$/.test(text)) return SystemDate.parse(text)
  return SystemDate.parse(/^\d{4}-\d\d-\d\dT/.test(text) ? `${text}Z` : `${text} UTC`)
}

function timeOf(parts: unknown[]): number {
  const [first] = parts
  if (parts.length > 1) return SystemDate.UTC(...(parts as [number]))
  if (parts.length === 1) return typeof first === 'string' ? parseAsUtc(first) : Number(first)
  clockWasRead = true
  return now
}

/** A worker shares its process's time zone, so local time is made to mean UTC here. */
function pinDates(): void {
  const methods = SystemDate.prototype as unknown as Record<string, unknown>
  for (const name of Object.getOwnPropertyNames(methods)) {
    if (/^[gs]etUTC/.test(name)) methods[name.replace('UTC', '')] = methods[name]
  }
  methods.getTimezoneOffset = (): number => 0
  SystemDate.prototype.toString = SystemDate.prototype.toUTCString
  globalThis.Date = new Proxy(SystemDate, { construct: (_date, parts) => new SystemDate(timeOf(parts)) })
}

/** Cuts this thread off from the machine's clock, time zone, language, randomness and network. */
export function isolate(): void {
  pinDates()
  Math.random = random
  const { localeCompare } = String.prototype
  String.prototype.localeCompare = function (other: string, locales: Intl.LocalesArgument = 'en', options?: object) {
    return localeCompare.call(this, other, locales, options)
  }
  globalThis.fetch = () => Promise.reject(new Error('Nothing is fetched while a diagram is built.'))
}
