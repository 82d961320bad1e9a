import { createMarkdownStream } from 'mermaid-press/stream'
import 'mermaid-press/stream.css'
import answer from './answer.md'

const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds))
const status = document.getElementById('status')

const stream = createMarkdownStream(document.getElementById('answer'), {
  theme: 'matter',
  selfCorrect: {
    // An application would ask its model here. This page has none, and only knows how to quote a label.
    async fix(code) {
      await pause(1200)
      return code.replace(/\[([^"\]]*\(.*?)\]/g, '["$1"]')
    },
  },
})

let replays = 0

async function replay() {
  const mine = ++replays
  stream.reset()
  for (const chunk of answer.match(/.{1,8}/gs)) {
    stream.appendContent(chunk)
    status.value = `${stream.getContent().length} characters`
    await pause(35)
    if (mine !== replays) return
  }
  await stream.finalize()
  const { blocks, corrected } = stream.getStats()
  if (mine === replays) status.value = `Done: ${blocks} blocks, ${corrected} corrected`
}

document.getElementById('replay').addEventListener('click', replay)
replay()
