import type { Sketch } from './format.ts'

const MOST_VERSIONS = 50
const MILLISECONDS_BETWEEN_VERSIONS = 5 * 60_000

export function newSketch(title: string, source: string): Sketch {
  const now = new Date().toISOString()
  return { id: crypto.randomUUID(), title, source, positions: {}, createdAt: now, updatedAt: now, versions: [] }
}

/** Keeps the present text among the earlier versions. */
export function withVersion(sketch: Sketch): Sketch {
  const { source, updatedAt, versions } = sketch
  if (!source.trim() || versions[0]?.source === source) return sketch
  return { ...sketch, versions: [{ savedAt: updatedAt, source }, ...versions].slice(0, MOST_VERSIONS) }
}

export function isVersionDue({ versions: [last] }: Sketch): boolean {
  return !last || Date.now() - Date.parse(last.savedAt) > MILLISECONDS_BETWEEN_VERSIONS
}
