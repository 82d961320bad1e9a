import { remembered } from '@mermaid-press/graphics'

type Compute = (overrides?: object) => object

/** Makes each theme remember the values that it worked out for a set of overrides. */
export function rememberThemes(themes: Record<string, { getThemeVariables: Compute }>): void {
  for (const theme of Object.values(themes)) {
    const compute = theme.getThemeVariables
    let asked: object | undefined
    const known = remembered(() => compute(asked), 20)
    theme.getThemeVariables = (overrides) => {
      asked = overrides
      return known(JSON.stringify([overrides]))
    }
  }
}

/** Makes `compile` remember its style sheets. They repeat for each type and theme, as every drawing has the same id. */
export function rememberSheets(compile: (scope: string, css: string) => string): typeof compile {
  const known = remembered((question) => {
    const end = question.indexOf(' ')
    return compile(question.slice(0, end), question.slice(end + 1))
  }, 40)
  return (scope, css) => known(`${scope} ${css}`)
}
