export { writeAtomically } from './atomic.ts'
export { shippedFile } from './shipped.ts'
export { type DecodedText, decodeText, readText, TextEncodingError } from './text.ts'
