export type Path = (string | number)[]

export class ConfigError extends Error {
  override name = 'ConfigError'
}

export function formatPath(path: Path): string {
  return path.map((key, index) => (typeof key === 'number' ? `[${key}]` : index ? `.${key}` : key)).join('')
}
