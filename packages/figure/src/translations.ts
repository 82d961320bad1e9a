/** What a table by language holds for a tag, the most general first: `pt`, then `pt-br`. */
export function translationsFor<Words>(lang: string | null | undefined, table: Record<string, Words>): Words[] {
  const parts = lang?.toLowerCase().split(/[-_]/) ?? []
  return parts.flatMap((_, at) => table[parts.slice(0, at + 1).join('-')] ?? [])
}
