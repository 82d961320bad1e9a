import type { ReactNode } from 'react'
import { Dialog } from '../ui/Dialog.tsx'
import { Snippet } from '../ui/Snippet.tsx'

export function ConfigDialog({ theme, onClose }: { theme: string; onClose(): void }): ReactNode {
  return (
    <Dialog title={`Use “${theme}” on your site`} onClose={onClose}>
      <Snippet title="Plugin options" text={`{ theme: '${theme}' }`} />
      <Snippet title="YAML file" text={`theme: ${theme}\n`} />
      <Snippet title="mkdocs.yml" text={`extra:\n  mermaid_press:\n    theme: ${theme}\n`} />
    </Dialog>
  )
}
