import type { Browser, Page } from 'puppeteer'
import type { Helper } from '../pool/thread.ts'
import type { EngineSettings } from '../settings.ts'
import { launch } from './launch.ts'
import { loadPeers, type Peers } from './peer.ts'
import { pageResources } from './resources.ts'

// One for the whole process, whatever the settings: each drawing gets a page of its own.
let shared: Promise<Browser> | undefined
let drawing = 0

function sharedBrowser(peers: Peers): Promise<Browser> {
  if (shared) return shared
  const started = launch(peers)
  const forget = (): void => {
    if (shared === started) shared = undefined
  }
  started.then((browser) => browser.once('disconnected', forget), forget)
  shared = started
  return started
}

/** Starts the browser first: failing to is no diagram's fault, and the wait is no part of its time. */
export async function browserHelper(settings: EngineSettings, root: string): Promise<Helper> {
  const peers = await loadPeers(root)
  await sharedBrowser(peers)
  return async (source, mermaidConfig, svgId, signal) => {
    drawing++
    let abandon = (): void => {}
    try {
      const page = withoutConsole(await (await sharedBrowser(peers)).newPage())
      abandon = () => void page.close().catch(() => {})
      if (signal.aborted) abandon()
      signal.addEventListener('abort', abandon)
      const browser = { newPage: async () => page } as Browser
      const options = { ...pageResources(settings), mermaidConfig, svgId, backgroundColor: '', fontEmbed: false }
      const { data } = await peers.cli.renderMermaid(browser, source, 'svg', options)
      return new TextDecoder().decode(data)
    } finally {
      signal.removeEventListener('abort', abandon)
      drawing--
    }
  }
}

/** mermaid-cli repeats the page's console on the host's. */
function withoutConsole(page: Page): Page {
  const listen = page.on.bind(page)
  page.on = (event, handler) => (event === 'console' ? page : listen(event, handler))
  return page
}

export async function closeIdleBrowser(): Promise<void> {
  if (drawing > 0) return
  const closing = shared
  shared = undefined
  const browser = await closing?.catch(() => undefined)
  browser?.process()?.ref()
  await browser?.close()
}
