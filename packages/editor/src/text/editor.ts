import { acceptCompletion, autocompletion, completionKeymap } from '@codemirror/autocomplete'
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands'
import { bracketMatching } from '@codemirror/language'
import { lintKeymap } from '@codemirror/lint'
import { highlightSelectionMatches, searchKeymap } from '@codemirror/search'
import { EditorState } from '@codemirror/state'
import { EditorView, highlightActiveLine, keymap, lineNumbers, placeholder } from '@codemirror/view'
import type { Positions } from '../canvas/index.ts'
import { mermaidLanguage } from './language.ts'
import { trackPositions } from './positions.ts'

const extensions = [
  lineNumbers(),
  history({ minDepth: 1000 }),
  highlightActiveLine(),
  highlightSelectionMatches(),
  bracketMatching(),
  // Tab takes a completion, so that Enter after a word is always a new line.
  autocompletion({ icons: false, defaultKeymap: false }),
  mermaidLanguage,
  placeholder('Type a diagram, such as: flowchart LR'),
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({ 'aria-label': 'Diagram text', tabindex: '0' }),
  keymap.of([
    { key: 'Tab', run: acceptCompletion },
    ...completionKeymap.filter(({ key }) => key !== 'Enter'),
    ...defaultKeymap,
    ...historyKeymap,
    ...searchKeymap,
    ...lintKeymap,
  ]),
]

export const createState = (doc: string, positions: Positions): EditorState =>
  EditorState.create({ doc, extensions: [extensions, trackPositions(positions)] })
