import * as v from 'valibot'

const NAME = 'mermaid-press-gallery'
/** Of stored records and of exported files alike. A new version needs a way up from each earlier one. */
export const FORMAT_VERSION = 1

const time = v.pipe(v.string(), v.isoTimestamp())
const coordinate = v.pipe(v.number(), v.finite())

export const positionsSchema = v.record(v.string(), v.object({ x: coordinate, y: coordinate }))

const sketchSchema = v.object({
  id: v.pipe(v.string(), v.nonEmpty()),
  title: v.string(),
  source: v.string(),
  positions: positionsSchema,
  createdAt: time,
  updatedAt: time,
  /** The newest comes first. */
  versions: v.array(v.object({ savedAt: time, source: v.string() })),
})

/** A diagram of the gallery. */
export type Sketch = v.InferOutput<typeof sketchSchema>

export function writeGallery(diagrams: Sketch[]): string {
  return `${JSON.stringify({ format: NAME, version: FORMAT_VERSION, diagrams }, undefined, 2)}\n`
}

/** Gives all of a file's diagrams, or throws. */
export function readGallery(text: string, fileName: string): Sketch[] {
  const refuse = (cause: string): Error => new Error(`${fileName}: ${cause}. Nothing was imported.`)
  let data: unknown
  try {
    data = JSON.parse(text.replace(/^\uFEFF/, ''))
  } catch (error) {
    throw refuse(`This is not JSON (${(error as Error).message})`)
  }
  if (!v.is(v.object({ format: v.literal(NAME), version: v.number() }), data)) {
    throw refuse('This is not a gallery that the editor exported')
  }
  if (data.version !== FORMAT_VERSION) {
    throw refuse(`Its format is version ${data.version}, and this editor reads version ${FORMAT_VERSION}`)
  }
  const result = v.safeParse(v.object({ diagrams: v.array(sketchSchema) }), data)
  if (!result.success) throw refuse(`${v.getDotPath(result.issues[0])}: ${result.issues[0].message}`)
  return result.output.diagrams
}
