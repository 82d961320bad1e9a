import { BROWSER_DRAWN_CSS, CAPTION_CSS, ENLARGE_CSS, ERROR_CSS, FIGURE_CSS } from '@mermaid-press/figure'
import { SOURCE_SELECTOR, STATE_ATTRIBUTE } from './names.ts'

const source = `:is(${SOURCE_SELECTOR})`
const inState = (state: string): string => `[${STATE_ATTRIBUTE}=${state}] ${source}`

// An animation hides the source, so that it shows after all if the loader is blocked or the network hangs.
export const LOADER_CSS =
  FIGURE_CSS +
  CAPTION_CSS +
  `${source}{white-space:pre;overflow-x:auto}` +
  '@keyframes mermaid-press-wait{0%,to{visibility:hidden}}' +
  '@media screen and (scripting:enabled){' +
  `${source}{animation:mermaid-press-wait 10s}` +
  `${inState('waiting')}{visibility:hidden;animation:none}` +
  `${inState('error')},${inState('unavailable')}{animation:none}}` +
  ERROR_CSS +
  ENLARGE_CSS +
  BROWSER_DRAWN_CSS
