import { type Steps, textOf } from './steps.ts'
import { directionsOf } from './turn.ts'

/** Between ranks there must be room for a bend and an arrowhead. Neighbours in a rank need only stand apart. */
const LEVELS = [
  { ranks: 40, nodes: 30, minNodeWidth: 60, padding: 12 },
  { ranks: 28, nodes: 18, minNodeWidth: 0, padding: 9 },
  { ranks: 26, nodes: 14, minNodeWidth: 0, padding: 8, wrappingWidth: 96 },
  { ranks: 24, nodes: 12, minNodeWidth: 0, padding: 6, wrappingWidth: 72 },
  // The margins of subgraphs and the room between links have no setting, so the text grows in their place.
  { ranks: 32, nodes: 14, minNodeWidth: 0, padding: 8, wrappingWidth: 102, textScale: 1.4 },
]
/** The first level seldom gains more than this, so it is passed over where more is needed. */
const FIRST_LEVEL_SHRINKS_TO = 0.7

/** Only the spacing that adds to the width is tightened. */
export const graphSteps = (section: string, hasPadding = false): Steps =>
  function* ({ source, natural, wanted }) {
    const { across, down } = directionsOf(source)
    const levels = wanted / natural.width < FIRST_LEVEL_SHRINKS_TO ? LEVELS.slice(1) : LEVELS
    for (const { ranks, nodes, padding, textScale, ...labels } of levels) {
      const spacing = { ...(across && { rankSpacing: ranks }), ...(down && { nodeSpacing: nodes }) }
      yield {
        [section]: { ...spacing, ...labels, ...(hasPadding && { padding }), diagramPadding: 4 },
        ...(textScale && textOf(natural.textSize * textScale)),
      }
    }
  }

export const classSteps: Steps = function* ({ source }) {
  // The ends of a relation are larger than an arrowhead, and may carry numbers.
  const spacing = (nodes: number, ranks: number) => ({
    nodeSpacing: nodes,
    ...(directionsOf(source).across && { rankSpacing: ranks }),
  })
  yield { class: { ...spacing(28, 50), diagramPadding: 4 } }
  yield { class: { ...spacing(16, 44), padding: 7, diagramPadding: 4 } }
}

export const entitySteps: Steps = function* ({ source }) {
  const spacing = (nodes: number, ranks: number) => ({
    nodeSpacing: nodes,
    ...(directionsOf(source).across && { rankSpacing: ranks }),
  })
  yield { er: { ...spacing(60, 70), diagramPadding: 12 } }
  yield { er: { ...spacing(24, 60), diagramPadding: 10, entityPadding: 10, minEntityWidth: 60 } }
  yield { er: { ...spacing(16, 56), diagramPadding: 6, entityPadding: 8, minEntityWidth: 40, wrappingWidth: 90 } }
}

export const mindMapSteps: Steps = function* () {
  yield { mindmap: { maxNodeWidth: 140, padding: 8 } }
  yield { mindmap: { maxNodeWidth: 120, padding: 6 }, ...textOf(16) }
  yield { mindmap: { maxNodeWidth: 120, padding: 5 }, ...textOf(19) }
}

export const c4Steps: Steps = function* ({ column }) {
  const tight = { diagramMarginX: 8, c4ShapeMargin: 36, c4ShapePadding: 12, width: 170 }
  if (column > 500) yield { c4: { ...tight, c4ShapeInRow: 3, c4BoundaryInRow: 1 } }
  yield { c4: { ...tight, c4ShapeInRow: 2, c4BoundaryInRow: 1 } }
  yield { c4: { ...tight, c4ShapeInRow: 1, c4BoundaryInRow: 1 } }
}

export const architectureSteps: Steps = function* () {
  yield { architecture: { iconSize: 60, padding: 24 } }
  yield { architecture: { iconSize: 44, padding: 16 } }
}

/** For a layout that has no settings for its spaces. */
export const textSteps: Steps = function* ({ natural }) {
  yield textOf(natural.textSize * 1.2)
  yield textOf(natural.textSize * 1.45)
}
