/** Counts the changes, in any document, that could alter a computed style. While it stands still, caches hold. */
export const changes = { count: 0 }
