const SIGNATURES = {
  'image/png': /^\x89PNG/,
  'image/jpeg': /^\xff\xd8\xff/,
  'image/gif': /^GIF8/,
  'image/webp': /^RIFF.{4}WEBP/s,
}

/** The type of a picture by its first bytes, if it is one that models read. */
export function mediaTypeOf(image: Uint8Array): string | undefined {
  const start = String.fromCharCode(...image.subarray(0, 12))
  return Object.entries(SIGNATURES).find(([, signature]) => signature.test(start))?.[0]
}
