// An import would also load the streams and promises of `fs`, which delays the worker's first diagram.
const { readFileSync } = process.getBuiltinModule('node:fs')

// The folder lies beside the source's, and beside each bundle's.
export const readTable = (name: string): string =>
  readFileSync(new URL(`../tables/${name}.generated.json`, import.meta.url), 'utf8')

export const readFont = (file: string): Uint8Array<ArrayBuffer> => readFileSync(file)
