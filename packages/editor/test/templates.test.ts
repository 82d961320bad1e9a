import mermaid from 'mermaid'
import { expect, test } from 'vitest'
import { TEMPLATES } from '../src/text/templates.ts'
import { HEADERS, typeNameOf } from '../src/text/words.ts'

const NOT_TO_WRITE = ['error', '---', 'info', 'flowchart-elk']

test('has a template for each type of diagram that Mermaid knows', async () => {
  const types = await Promise.all(TEMPLATES.map(async ({ source }) => (await mermaid.parse(source)).diagramType))
  const known = mermaid.getRegisteredDiagramsMetadata().map(({ id }) => id)
  expect(known.filter((id) => !types.includes(id) && !NOT_TO_WRITE.includes(id))).toEqual([])
})

test('completes the first word of each template, and names its type', () => {
  expect(HEADERS.size).toBe(TEMPLATES.length)
  expect(TEMPLATES.map(({ source }) => typeNameOf(source))).toEqual(TEMPLATES.map(({ name }) => name))
})
