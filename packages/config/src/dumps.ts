export function dumps(value: unknown): string {
  return JSON.stringify(value).replaceAll('<', '\\u003c')
}
