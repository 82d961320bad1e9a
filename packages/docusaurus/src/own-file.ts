import path from 'node:path'

/** A file that the build puts beside the plugin. */
export const ownFile = (name: string): string => path.join(import.meta.dirname, name)
