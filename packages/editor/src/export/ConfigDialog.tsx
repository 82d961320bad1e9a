import type { ReactNode } from 'react'
import { useCell } from '../state/cell.ts'
import * as preferences from '../state/preferences.ts'
import { Dialog } from '../ui/Dialog.tsx'
import { Snippet } from '../ui/Snippet.tsx'

export function ConfigDialog({ theme, onClose }: { theme: string; onClose(): void }): ReactNode {
  const accent = useCell(preferences.accent)
  return (
    <Dialog title={`Use “${theme}” on your site`} onClose={onClose}>
      <Snippet title="Plugin options" text={`{ theme: '${theme}' }`} />
      <Snippet title="YAML file" text={`theme: ${theme}\n`} />
      <Snippet title="mkdocs.yml" text={`extra:\n  mermaid_press:\n    theme: ${theme}\n`} />
      {theme === 'site' && accent && (
        <Snippet
          title="CSS, for another accent than the site’s"
          text={`:root { --mermaid-press-accent: ${accent} }\n`}
        />
      )}
    </Dialog>
  )
}
