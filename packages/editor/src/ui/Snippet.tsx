import { copy } from '@mermaid-press/viewer'
import { Copy } from 'lucide-react'
import type { ReactNode } from 'react'
import { attempt, notice } from '../state/notices.ts'
import { IconButton } from './IconButton.tsx'

export function Snippet({ title, text }: { title: string; text: string }): ReactNode {
  async function copyText(): Promise<void> {
    await copy('text/plain', text)
    notice.set({ text: 'Copied' })
  }
  return (
    <div className="snippet">
      <div className="spread">
        <h3>{title}</h3>
        <IconButton label={`Copy: ${title}`} icon={Copy} onClick={() => attempt(copyText)} />
      </div>
      <textarea readOnly aria-label={title} value={text} rows={Math.min(text.trimEnd().split('\n').length, 12)} />
    </div>
  )
}
