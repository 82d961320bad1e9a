import { invertedEffects } from '@codemirror/commands'
import { type EditorState, type Extension, StateEffect, StateField } from '@codemirror/state'
import type { Positions } from '../canvas/index.ts'

export const setPositions = StateEffect.define<Positions>()

const field = StateField.define<Positions>({
  create: () => ({}),
  // Undoing joined steps gives their effects latest first, so the last one is the state to return to.
  update: (value, { effects }) => effects.findLast((effect) => effect.is(setPositions))?.value ?? value,
})

export const positionsOf = (state: EditorState): Positions => state.field(field)

/** The canvas's positions live in the text's state, which gives both one undo history. */
export const trackPositions = (initial: Positions): Extension => [
  field.init(() => initial),
  invertedEffects.of(({ effects, startState }) =>
    effects.some((effect) => effect.is(setPositions)) ? [setPositions.of(positionsOf(startState))] : [],
  ),
]
