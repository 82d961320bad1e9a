import mermaid from 'mermaid'

export const parse = (source) => mermaid.parse(source)
export const thrownBy = (source) =>
  parse(source).then(
    () => undefined,
    (error) => error,
  )

/** As the renderer's worker does, since Mermaid reads the fields of a Gantt chart's tasks only as it draws. */
export async function verify(source) {
  if ((await parse(source)).diagramType === 'gantt') await mermaid.render('a', source)
}

const ENTITIES = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }

/** All the text of a diagram's picture. It has no spaces, because they are lost where a label wraps. */
export async function textIn(source) {
  const { svg } = await mermaid.render('a', source, { config: { markdownAlwaysOn: true } })
  return [...svg.matchAll(/<text[^>]*>(.*?)<\/text>/gs)]
    .map(([, text]) => text.replace(/<[^>]*>|\s/g, ''))
    .join('')
    .replace(/&(\w+);/g, (_, name) => ENTITIES[name])
}
