import { NeedsBrowserError } from '@mermaid-press/drawing'

export default {
  renderToString(): never {
    throw new NeedsBrowserError('it holds math')
  },
}
