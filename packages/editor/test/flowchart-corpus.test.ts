import { describe, expect, test } from 'vitest'
import { corpus } from '../../../test/support/data.ts'
import { readFlowchart } from '../src/flowchart/index.ts'
import { CHART_EDITS, expectOnly, LINK_EDITS, meaningOf, NODE_EDITS, tryEdits } from './flowchart-judge.ts'

/** The text that went and the text that came, between what the two have in common. */
function differenceOf(before, after) {
  let [start, end] = [0, 0]
  while (start < before.length && before[start] === after[start]) start++
  while (start + end < Math.min(before.length, after.length) && before.at(-1 - end) === after.at(-1 - end)) end++
  return [before.slice(start, before.length - end), after.slice(start, after.length - end)]
}

describe.each(['wild.jsonl', 'syntax.jsonl'])('the flowcharts of %s', (name) => {
  const flowcharts = corpus(name).filter(({ type }) => type === 'flowchart')
  const offered = flowcharts.filter(({ source }) => readFlowchart(source)?.unreadLine === undefined)
  const options = { skip: !flowcharts.length, timeout: 1_200_000 }

  /** What Mermaid counts in all the flowcharts, so that a reader which finds nothing cannot pass. */
  async function totals() {
    const sums = { nodes: 0, links: 0 }
    for (const { source } of flowcharts) {
      const { nodes, links } = await meaningOf(source)
      sums.nodes += Object.keys(nodes).length
      sums.links += links.length
    }
    expect(sums.links).toBeGreaterThan(flowcharts.length)
    return sums
  }

  test('are offered for editing, and read as Mermaid reads them', options, async () => {
    expect(flowcharts.filter((each) => !offered.includes(each))).toEqual([])
    for (const { id, source } of offered) {
      const [chart, meaning] = [readFlowchart(source), await meaningOf(source)]
      const parentOf = (node) => meaning.subgraphs.find(({ nodes }) => nodes.includes(node))?.id
      expect(Object.fromEntries(chart.nodes.map((node) => [node.id, node.parent])), id).toEqual(
        Object.fromEntries(Object.keys(meaning.nodes).map((node) => [node, parentOf(node)])),
      )
      expect(
        chart.links.map(({ from, to, stroke }) => [from, to, stroke]),
        id,
      ).toEqual(meaning.links.map(({ start, end, stroke }) => [start, end, stroke]))
    }
  })

  test('change in one label and no other byte when any node is renamed', options, async () => {
    let count = 0
    for (const { id, source } of offered) {
      const [chart, before] = [readFlowchart(source), await meaningOf(source)]
      for (const node of chart.nodes) {
        const trial = NODE_EDITS.rename(chart, node)
        await expectOnly(before, trial, id)
        const [went, came] = differenceOf(source, trial[0])
        const letters = (text) => text.replace(/\\n|ﬂ°+\w+¶ß|[#&]\w+;|[^\p{L}\p{N}]/gu, '')
        expect(letters(before.nodes[node.id].text), `${id} ${node.id}`).toContain(letters(went))
        if (node.mentions.length) expect(came, `${id} ${node.id}`).toMatch(/^(?:"?Z?q9?"?|\[Zq9\]|,?\s+label: "Zq9")$/)
        count++
      }
    }
    expect(count).toBe((await totals()).nodes)
  })

  test('take every other edit as Mermaid should read it', options, async () => {
    let count = 0
    for (const { source } of offered) count += await tryEdits(source)
    const { nodes, links } = await totals()
    const [perNode, perLink, perChart] = [NODE_EDITS, LINK_EDITS, CHART_EDITS].map((kinds) => Object.keys(kinds).length)
    expect(count).toBe(nodes * perNode + links * perLink + flowcharts.length * perChart)
  })
})
