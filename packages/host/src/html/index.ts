// Nothing here needs Node, so a host's components can use it too.
export { decoded } from './bare.ts'
export { type Block, findBlocks } from './blocks.ts'
export {
  childTags,
  declaresUtf8,
  parseHtml,
  proseOf,
  type Span,
  spanOf,
  type Tag,
  type Tree,
  tagsNamed,
} from './tree.ts'
