import mermaid from 'mermaid'

export const parse = (source) => mermaid.parse(source)
export const thrownBy = (source) =>
  parse(source).then(
    () => undefined,
    (error) => error,
  )
