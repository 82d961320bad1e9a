/** Loading `node:crypto` takes as long as drawing a diagram, so it waits until the worker has been started. */
export const sha256 = (content: string | Uint8Array): Buffer =>
  process.getBuiltinModule('node:crypto').hash('sha256', content, 'buffer')
