import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { fixDiagram } from '../src/index.ts'
import { textIn, verify } from './mermaid13.js'

/** Valid diagrams, in which TEXT marks a label. The word "kept" is another label, which must still be drawn. */
const DIAGRAMS = {
  'flowchart node': 'flowchart TD\n  A[TEXT] --> B[kept]',
  'flowchart decision': 'flowchart TD\n  A[kept] --> B{TEXT}',
  'flowchart rounded node': 'flowchart TD\n  A(TEXT) --> B[kept]',
  'flowchart link': 'flowchart TD\n  A -->|TEXT| B[kept]',
  'flowchart subgraph': 'flowchart TD\n  subgraph s [TEXT]\n    A[kept]\n  end',
  'sequence message': 'sequenceDiagram\n  A->>B: TEXT\n  B->>A: kept',
  'sequence note': 'sequenceDiagram\n  Note over A: TEXT\n  B->>A: kept',
  'sequence loop': 'sequenceDiagram\n  loop TEXT\n    B->>A: kept\n  end',
  'state transition': 'stateDiagram-v2\n  a --> b : TEXT\n  b --> kept',
  'state note': 'stateDiagram-v2\n  a --> kept\n  note right of a : TEXT',
  'class relation': 'classDiagram\n  A --> B : TEXT\n  B --> kept',
  'class note': 'classDiagram\n  class kept\n  note for kept TEXT',
  'ER relationship': 'erDiagram\n  A ||--o{ B : TEXT\n  B ||--|| C : kept',
  requirement: 'requirementDiagram\n  requirement kept {\n    id: 1\n    text: TEXT\n  }',
  'Gantt task': 'gantt\n  TEXT : done, a, 2030-01-01, 3d\n  kept : 2d',
  'pie slice': 'pie\n  TEXT : 3\n  "kept" : 2',
  'mind map node': 'mindmap\n  root\n    TEXT\n    kept',
  'mind map shape': 'mindmap\n  root\n    a[TEXT]\n    kept',
  'kanban item': 'kanban\n  kept\n    TEXT',
  'timeline section': 'timeline\n  section TEXT\n    2030 : kept',
  'journey step': 'journey\n  section kept\n    TEXT: 5: Me',
  'Git commit': 'gitGraph\n  commit id: TEXT\n  commit id: "kept"',
  'quadrant point': 'quadrantChart\n  TEXT: [0.3, 0.6]\n  kept: [0.8, 0.2]',
  'quadrant axis': 'quadrantChart\n  x-axis TEXT --> kept',
  'XY title': 'xychart\n  title TEXT\n  x-axis [kept]\n  bar [1]',
  block: 'block\n  a[TEXT] b["kept"]',
  'architecture service': 'architecture-beta\n  service a(disk)[TEXT]\n  service b(disk)[kept]',
  'treemap leaf': 'treemap\n  "kept"\n    TEXT: 5',
  'packet field': 'packet\n  0-31: TEXT\n  32-63: "kept"',
  'radar axis': 'radar-beta\n  axis a[TEXT], b["kept"], c\n  curve x{1, 2, 3}',
}

const WORDS = ['load', 'Größe', '東京', 'v2', 'step']
const AWKWARD = [
  '(kg)',
  'f(x)',
  '[0]',
  'a[i]',
  '{id}',
  '"so"',
  "it's",
  'a;',
  '; b-c',
  'key:',
  '10:30',
  'a::b',
  '#1',
  'R&D',
].concat(['a/b', 'a|b', 'me@x.org', 'DOCK-12', 'x,', '50%', 'a = b', 'x < 3', '1)', '$5', 'why?'])

const text = fc
  .tuple(
    fc.constantFrom(...WORDS),
    fc.array(fc.constantFrom(...AWKWARD), { minLength: 1, maxLength: 3 }),
    fc.constantFrom('', ...WORDS),
  )
  .map((parts) => parts.flat().join(' ').trim())

const isWrong = (source) =>
  verify(source).then(
    () => false,
    () => true,
  )

test.each(Object.entries(DIAGRAMS))(
  'draws awkward text in a %s as it was typed, or changes nothing',
  async (name, diagram) => {
    const counts = { wrong: 0, fixed: 0 }
    const property = fc.asyncProperty(text, async (label) => {
      const source = diagram.replace('TEXT', () => label)
      const fix = await fixDiagram(source, verify)
      if (!(await isWrong(source))) return void expect(fix).toBeUndefined()
      counts.wrong++
      if (!fix) return
      counts.fixed++
      const drawn = await textIn(fix.source)
      expect(drawn, fix.source).toContain(label.replaceAll(' ', ''))
      expect(drawn, fix.source).toContain('kept')
    })
    await fc.assert(property, { seed: 15, numRuns: 120 })
    console.info(`${name}: fixed ${counts.fixed} of ${counts.wrong}`)
    expect(counts.fixed).toBeGreaterThanOrEqual(Math.max(3, counts.wrong * 0.7))
  },
)
