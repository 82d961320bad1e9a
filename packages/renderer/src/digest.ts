import { sha256 } from '@mermaid-press/files'

export const digest = (content: string | Uint8Array): string => sha256(content).toString('hex', 0, 16)
