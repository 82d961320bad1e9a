const SIGNATURES = { png: /^\x89PNG/, jpeg: /^\xff\xd8\xff/, gif: /^GIF8/, webp: /^RIFF.{4}WEBP/s }

export interface ImageFile {
  /** What follows `image/` in its media type. */
  type: string
  bytes: Uint8Array
}

/** Reads the URL as a browser does, which believes a bitmap's first bytes and not its label. */
export async function readDataUrl(url: string): Promise<ImageFile | undefined> {
  const bytes = new Uint8Array(await (await fetch(url)).arrayBuffer())
  const start = String.fromCharCode(...bytes.subarray(0, 12))
  const [type] = Object.entries(SIGNATURES).find(([, signature]) => signature.test(start)) ?? []
  if (type) return { type, bytes }
  return url.startsWith('data:image/svg+xml') ? { type: 'svg+xml', bytes } : undefined
}

export const dataUrlOf = ({ type, bytes }: ImageFile): string =>
  `data:image/${type};base64,${Buffer.from(bytes).toString('base64')}`
