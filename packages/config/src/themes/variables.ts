import type { Mode } from '@mermaid-press/figure'
import { mix as mixHex } from './colors.ts'

export interface Palette {
  background: string
  node: string
  border: string
  line: string
  text: string
  /** Mermaid's `primaryColor`, where it is not the colour of nodes. */
  primary?: string
  /** What panels and notes are tinted with, where it is not the colour of borders. */
  tint?: string
  /** The colours of lines in a series, where they are not derived from the hues. */
  strokes?: string[]
  /** For colours that are not hexadecimal. */
  mix?: typeof mixHex
}

const each = (names: string, color: string): Record<string, string> =>
  Object.fromEntries(names.split(' ').map((name) => [name, color]))

const series = (name: string, colors: string[], first = 0): Record<string, string> =>
  Object.fromEntries(colors.map((color, index) => [`${name}${first + index}`, color]))

/** Spells out what Mermaid's `base` theme would fix for a light page, or derive by turning hues. */
export function themeVariables(palette: Palette, hues: string[], mode: Mode): Record<string, unknown> {
  const { background, node, border, line, text, primary = node, tint: accent = border, mix = mixHex } = palette
  const tint = (color: string, share: number): string => mix(background, color, share)
  const panel = tint(accent, 0.07)
  const raised = tint(accent, 0.2)
  const rule = tint(line, 0.35)
  const alert = mode === 'dark' ? '#ff8a80' : '#c62828'
  // Labels on every fill are in the text colour, so the fills stay on the background's side.
  const fills = [...hues.map((hue) => tint(hue, 0.48)), ...hues.map((hue) => tint(hue, 0.26))]
  const strokes = palette.strokes ?? [
    ...hues.map((hue) => mix(hue, text, mode === 'dark' ? 0.3 : 0.44)),
    ...hues.map((hue) => mix(hue, text, 0.6)),
  ]

  return {
    darkMode: mode === 'dark',
    useGradient: false,
    dropShadow: 'none',
    background,
    primaryColor: primary,
    primaryTextColor: text,
    primaryBorderColor: border,
    lineColor: line,
    // Left to be derived where it can, so that a site's own primaryColor reaches the nodes.
    ...(primary !== node && { mainBkg: node }),
    secondaryColor: raised,
    tertiaryColor: panel,
    ...each('secondaryTextColor tertiaryTextColor noteTextColor scaleLabelColor taskTextClickableColor', text),
    ...each('secondaryBorderColor noteBorderColor activationBorderColor activeTaskBorderColor', border),
    ...each('arrowheadColor archEdgeColor archEdgeArrowColor vertLineColor doneTaskBorderColor', line),
    ...each('tertiaryBorderColor archGroupBorderColor actorLineColor', tint(border, 0.6)),
    ...each('gridColor emUiStroke emSwimlaneBackgroundStroke', rule),
    ...each('edgeLabelBackground relationLabelBackground labelBackgroundColor excludeBkgColor', panel),
    ...each('rowEven attributeBackgroundColorEven doneTaskBkgColor emSwimlaneBackgroundOdd', panel),
    ...each('rowOdd attributeBackgroundColorOdd altSectionBkgColor branchLabelColor emUiFill', background),
    ...each('requirementBackground tagLabelBackground quadrant1Fill quadrant3Fill', node),
    ...each('quadrant2Fill quadrant4Fill', panel),
    ...each('noteBkgColor taskBkgColor railroadTerminalFill', raised),
    ...each('sectionBkgColor sectionBkgColor2', tint(accent, 0.35)),
    ...each('critBorderColor todayLineColor', alert),
    activeTaskBkgColor: tint(accent, 0.42),
    critBkgColor: tint(alert, 0.3),
    sequenceNumberColor: background,
    quadrantPointFill: border,
    ...series('cScale', fills),
    ...series('cScaleInv', strokes),
    ...series('cScalePeer', strokes),
    ...series('fillType', fills.slice(0, 8)),
    ...series('pie', fills, 1),
    pieOpacity: '1',
    ...each('pieStrokeColor pieOuterStrokeColor', line),
    ...each('pieStrokeWidth pieOuterStrokeWidth', '1px'),
    ...series('git', strokes.slice(0, 8)),
    ...series('gitInv', strokes.slice(0, 8)),
    ...series('venn', strokes.slice(0, 8), 1),
    emProcessorFill: tint('#b05cc4', 0.4),
    emReadModelFill: tint('#7fae2e', 0.4),
    emCommandFill: tint('#3f85e0', 0.4),
    emEventFill: tint('#f08a2c', 0.4),
    xyChart: { plotColorPalette: strokes.join(',') },
    treeView: { labelColor: text, lineColor: line, iconColor: line, descriptionColor: line },
    packet: {
      ...each('startByteColor endByteColor labelColor titleColor', text),
      blockStrokeColor: border,
      blockFillColor: node,
    },
    radar: { graticuleColor: rule },
    cynefin: {
      cliffColor: alert,
      complexBg: tint('#43a047', 0.18),
      complicatedBg: tint('#1e88e5', 0.18),
      chaoticBg: tint('#e53935', 0.18),
      clearBg: tint('#fbc02d', 0.18),
      confusionBg: tint('#8e24aa', 0.18),
    },
  }
}

/** Colours that no variable of Mermaid 12 reaches. */
export function themeCSS({ background, line, text, mix = mixHex }: Palette, mode: Mode): string {
  return [
    `.grid .tick line{stroke:${mix(background, line, 0.35)}}`,
    `.em-box{color:${text}}`,
    // Timelines brighten their events, and Sankey links multiply, which hides them on a dark page.
    '.eventWrapper{filter:none}',
    `.links .link{mix-blend-mode:${mode === 'dark' ? 'screen' : 'multiply'}!important}`,
  ].join('')
}
