export * from './core.ts'
export { type Model, setupFor } from './node-setup.ts'
