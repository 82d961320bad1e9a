import type { ViewerLabels } from '@mermaid-press/config'
import { copy, download } from '../export/deliver.ts'
import type { Snapshot } from '../export/snapshot.ts'
import { create } from './dom.ts'
import { followArrows } from './toolbar.ts'

const STATUS_MILLISECONDS = 2500

/** The list of things to copy and download, and the line that says how it went. */
export function createMenu(figure: HTMLElement, labels: ViewerLabels, snapshot: () => Snapshot) {
  const save = async (type: keyof Snapshot): Promise<void> =>
    download(await snapshot()[type](), `${stemOf(figure)}.${type}`)
  const actions = {
    // A page that is not served securely has no clipboard.
    ...(navigator.clipboard && {
      copySource: () => copy('text/plain', figure.dataset.source ?? ''),
      copySvg: () => copy('text/plain', snapshot().svg()),
      copyPng: () => copy('image/png', snapshot().png()),
    }),
    downloadSvg: () => save('svg'),
    downloadPng: () => save('png'),
  }
  const menu = create('div', { popover: '', role: 'group', 'aria-label': labels.export })
  const status = create('div', { role: 'status' })
  let timer: number | undefined

  function tell(text: string): void {
    status.textContent = text
    clearTimeout(timer)
    timer = window.setTimeout(() => status.replaceChildren(), STATUS_MILLISECONDS)
  }

  for (const [name, action] of Object.entries(actions)) {
    const button = menu.appendChild(create('button', {}, labels[name as keyof typeof actions]))
    button.onclick = async () => {
      menu.hidePopover()
      try {
        await action()
        if (name.startsWith('copy')) tell(labels.copied)
      } catch (error) {
        console.error('mermaid-press:', error)
        tell(labels.failed)
      }
    }
  }
  menu.firstElementChild?.setAttribute('autofocus', '')
  followArrows(menu, 'ArrowUp', 'ArrowDown')
  return { menu, status }
}

function stemOf(figure: HTMLElement): string {
  const words = figure.querySelector('figcaption')?.textContent.match(/[\p{L}\p{M}\p{N}]+/gu)
  return [...(words?.join('-').toLowerCase() ?? 'diagram')].slice(0, 60).join('')
}
