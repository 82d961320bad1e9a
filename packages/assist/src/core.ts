/**
 * The part of the package that needs nothing of Node. Each task takes a `Setup`: a model, and a way to check answers.
 *
 * In a browser, import `@mermaid-press/assist/core`; a bundler then takes in `ai` and the providers:
 *
 *     const model = await connect('anthropic:…', { apiKey }) // or 'google:…'; 'openai-compatible:…' needs `baseURL`
 *     const setup = { model, signal, ...checkerOf(mermaid.parse, (source) => mermaid.render(newId(), source)) }
 *     await generate('A login', { ...setup, current }) // { title, explanation, source }
 *     await repair(source, setup) // { source, changes }
 *
 * In Node, `await setupFor({ model: 'anthropic:…' })` of `@mermaid-press/assist` gives the setup, with the key from
 * the environment. A failure is a `DiagramError` or an `AssistError`, whose message is fit to show.
 */
export { type Checker, checkerOf } from './checker.ts'
export { type Conversion, convertImage } from './convert-image.ts'
export { AssistError } from './error.ts'
export { type Generated, generate } from './generate.ts'
export { type Graph, type GraphConnection, type GraphNode, toMermaid } from './graph.ts'
export { mediaTypeOf } from './media-type.ts'
export { connect, PROVIDERS } from './providers.ts'
export { type Repaired, repair } from './repair.ts'
export type { ModelObject, Setup } from './setup.ts'
