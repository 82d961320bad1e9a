import { AssistError, mediaTypeOf } from '@mermaid-press/assist'
import { readBytes } from '../documents/read.ts'
import { EXIT, shown } from '../exit.ts'
import { fail, skipFile } from '../report.ts'
import { say } from '../terminal.ts'
import type { Answers } from './answers.ts'
import { findImages, type WrittenImage } from './images.ts'
import { isInMkDocs, isRemote, locateImage } from './locate.ts'
import { withDiagram } from './replace.ts'

const LEAST_CONFIDENCE = 0.8
const ONE_MODE = /#(only-(light|dark)|gh-(light|dark)-mode-only)$/

export interface Converted {
  text: string
  images: number
  diagrams: number
}

/** The post with a fence for each picture of a diagram. What becomes of each local image is told as it goes. */
export async function convertPost(file: string, text: string, answers: Answers): Promise<Converted> {
  const isMdx = /\.mdx$/i.test(file)
  const isMkDocs = !isMdx && isInMkDocs(file)
  const images = findImages(text, isMdx).filter(({ url }) => url && !isRemote(url))
  const converted = { text, images: images.length, diagrams: 0 }
  for (const image of images) {
    const tell = (verdict: string, why: string) => say(`${shown(file)}:${image.line}  ${verdict}  ${image.url}: ${why}`)
    const found = await diagramIn(image, file, answers)
    if (found instanceof AssistError) {
      tell('failed', found.message)
      fail(EXIT.wrongDiagram)
    } else if (typeof found === 'string') {
      tell('skipped', found)
    } else {
      const shift = converted.text.length - text.length
      const moved = { ...image, start: image.start + shift, end: image.end + shift }
      const next = withDiagram(converted.text, moved, found.source, { isMdx, isMkDocs })
      if (next === undefined) tell('skipped', 'A fence would not be read as one here.')
      else {
        tell('diagram', `Confidence ${found.confidence}.`)
        converted.text = next
        converted.diagrams++
      }
    }
  }
  return converted
}

/** The diagram, or why the image stays. Only an image that could be replaced is sent. */
async function diagramIn({ url, margin }: WrittenImage, post: string, answers: Answers) {
  if (margin === undefined) return 'It is in a link, a table or HTML, or shares its line.'
  if (ONE_MODE.test(url)) return 'It is for light or dark mode alone.'
  const file = locateImage(url, post, process.cwd())
  if (!file) return 'There is no such file.'
  const bytes = await readBytes(file).catch(skipFile)
  if (!bytes) return 'It cannot be read.'
  if (!mediaTypeOf(bytes)) return 'It is not PNG, JPEG, GIF or WebP.'
  const answer = await answers(bytes)
  if (answer instanceof AssistError) return answer
  if (!answer.isDiagram) return 'It is not a diagram.'
  return answer.confidence < LEAST_CONFIDENCE ? `Confidence ${answer.confidence} is under ${LEAST_CONFIDENCE}.` : answer
}
