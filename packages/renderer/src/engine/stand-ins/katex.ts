import { NeedsBrowserError } from '../contract.ts'

export default {
  renderToString(): never {
    throw new NeedsBrowserError('it holds math')
  },
}
