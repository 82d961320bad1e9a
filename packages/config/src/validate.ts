import { ConfigError, formatPath, type Path } from './errors.ts'
import type { Options } from './options.ts'
import { checkOptions } from './schema.ts'

const asGiven = (path: Path): string => `mermaid-press: ${path.length ? `\`${formatPath(path)}\`` : 'the options'}`

/** Throws one error that lists every problem. `name` says where the user wrote an option. */
export function validate(input: unknown, name: (path: Path) => string = asGiven): Options {
  const { options, problems } = checkOptions(input)
  if (problems.length === 0) return options
  throw new ConfigError(problems.map(({ path, message }) => `${name(path)} ${message}`).join('\n'))
}
