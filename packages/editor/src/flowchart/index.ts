// An edit gives the whole new source, or undefined when it cannot be made safely.
export { connect, labelLink, setDirection, styleLink } from './edit-links.ts'
export { addNode, renameNode, reshapeNode, unusedId } from './edit-nodes.ts'
export type { Direction, Flowchart, FlowNode, Head, Label, Line, Link, Stroke, Subgraph } from './model.ts'
export { isFlowchart, readFlowchart } from './read.ts'
export { remove } from './remove.ts'
