import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { parse } from '../src/markdown/parse.ts'
import { createSplitter } from '../src/markdown/split.ts'
import { readOptions } from '../src/options.ts'
import { cut, markdown, sizes } from './texts.ts'

const features = readOptions()
const RUNS = { seed: 7, numRuns: Number(process.env.RUNS ?? 150) }

function blocksOf(chunks) {
  const split = createSplitter(features)
  const steps = [...chunks, ''].map((chunk) => split(chunk))
  return [...steps.flatMap(({ finished }) => finished), ...steps.at(-1).open].map(({ source }) => source)
}

test('the blocks are the same however the text is cut into chunks', () => {
  const property = fc.property(markdown, sizes, (text, lengths) => {
    expect(blocksOf(cut(text, lengths))).toEqual(blocksOf([text]))
  })
  fc.assert(property, RUNS)
})

test('blocks parsed alone have the structure that the whole text has', () => {
  const outline = ({ type, children, value, spread }) =>
    ['paragraph', 'heading', 'table'].includes(type) ? type : [type, spread, value?.trimEnd(), children?.map(outline)]
  const outlineOf = (text) => parse(text, features).children.map(outline)
  const property = fc.property(markdown, (text) => {
    expect(blocksOf([text]).flatMap(outlineOf)).toEqual(outlineOf(text.replaceAll('\r', '')))
  })
  fc.assert(property, RUNS)
})
