import { documentHtml } from '../document.ts'
import type * as inNode from '../index.ts'
import { checkText, readOptions } from '../options.ts'
import { createStream } from './stream.ts'
import { loadDiagrams } from './widget.ts'

let texts = 0

export const renderMarkdown: typeof inNode.renderMarkdown = async (markdown, options) => {
  checkText(markdown, 'renderMarkdown')
  const settings = readOptions(options)
  return documentHtml(markdown, settings, `text${texts++}`, async (embed) =>
    (await loadDiagrams()).diagramHtml(embed, settings.appearance),
  )
}

export const createMarkdownStream: typeof inNode.createMarkdownStream = (element, options) => {
  if (element?.nodeType !== Node.ELEMENT_NODE) {
    throw new TypeError(`\`createMarkdownStream\` takes the element to fill, not ${element}.`)
  }
  return createStream(element, readOptions(options), `text${texts++}`)
}
