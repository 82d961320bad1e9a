import type { Item } from '@mermaid-press/drawing'

function decoded(url: string): string {
  try {
    const once = decodeURIComponent(url)
    return once === url ? url : decoded(once)
  } catch {
    return url
  }
}

/**
 * Mermaid 12 decodes a link's address to see that it is safe, and keeps it decoded, which turns `%26` into a separator.
 * This gives the address as it was typed, for one that Mermaid wrote.
 */
export function typedAddresses(source: string): (address: string) => string {
  const typed = source.match(/(?<=["'@]\s*)[^\s"'@]*%[\da-f]{2}[^\s"']*/gi) ?? []
  const plain = (url: string): string => decoded(URL.canParse(url) ? new URL(url).href : url)
  return (address) => typed.find((each) => plain(each) === plain(address)) ?? address
}

export function restoreLinks(items: Item[], addressOf: (address: string) => string): void {
  for (const { tag, attributes, children } of items) {
    if (tag === 'a') attributes.href = addressOf(String(attributes.href))
    restoreLinks(children, addressOf)
  }
}
