import type { MarkdownStream } from '../contract.ts'
import { checkText, type Settings } from '../options.ts'
import { createPage } from './page.ts'
import type { Context } from './widget.ts'

/** An update that takes longer, as in a very long list, makes the next chunks wait and go in together. */
const SLOW_MILLISECONDS = 8

export function createStream(element: Element, settings: Settings, idPrefix: string): MarkdownStream {
  const counts = { renderedCharacters: 0, drawings: 0 }
  const context: Context = { settings, idPrefix, counts, work: new Map() }
  const page = createPage(element, context)
  let [content, waiting] = ['', '']
  let pause: ReturnType<typeof setTimeout> | undefined
  element.replaceChildren()

  function takeWaiting(): string {
    const text = waiting
    clearTimeout(pause)
    pause = undefined
    waiting = ''
    return text
  }

  function flush(): void {
    const chunk = takeWaiting()
    if (!chunk) return
    const started = performance.now()
    page.append(chunk, false)
    const took = performance.now() - started
    if (took > SLOW_MILLISECONDS) pause = setTimeout(flush, took)
  }

  function appendContent(chunk: string): void {
    checkText(chunk, 'appendContent')
    content += chunk
    waiting += chunk
    if (!pause) flush()
  }

  function setContent(markdown: string): void {
    checkText(markdown, 'setContent')
    if (markdown.startsWith(content)) {
      appendContent(markdown.slice(content.length))
      return
    }
    takeWaiting()
    content = markdown
    page.replace(markdown)
  }

  return {
    appendContent,
    setContent,
    async finalize() {
      page.append(takeWaiting(), true)
      while (context.work.size > 0) await Promise.all(context.work.values())
    },
    reset() {
      setContent('')
      Object.assign(counts, { renderedCharacters: 0, drawings: 0 })
    },
    getContent: () => content,
    getStats() {
      const outcomes = page.views.flatMap(({ widgets }) => widgets.map(({ outcome }) => outcome))
      const count = (outcome: string): number => outcomes.filter((each) => each === outcome).length
      const [errors, corrected] = [count('failed'), count('corrected')]
      return { characters: content.length, blocks: page.views.length, ...counts, errors, corrected }
    },
  }
}
