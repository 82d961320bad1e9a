export interface ConvertOptions {
  /** How many times its own size the picture is drawn. */
  scale?: number
  /** The site's `font`, if the diagram was measured with one. */
  font?: { family: string; files: string[] } | undefined
  /** Where to look for characters that the shipped fonts lack. The default is the system's folders. */
  fontFolders?: string[]
}

export interface Converted {
  bytes: Uint8Array
  /** What the picture lacks. */
  warnings: string[]
}

export class TooLargeError extends Error {}
