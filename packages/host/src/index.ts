export { type Edit, edited } from './edits.ts'
export { findFences, isContained, proseOf, type WrittenFence } from './fences.ts'
