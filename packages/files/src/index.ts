export { writeAtomically } from './atomic.ts'
export { sha256 } from './hash.ts'
export { shippedFile } from './shipped.ts'
export { type DecodedText, decodeText, encodeText, readText, TextEncodingError } from './text.ts'
