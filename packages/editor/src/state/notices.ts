import { cell } from './cell.ts'

export interface Notice {
  text: string
  isError?: boolean
  undo?(): Promise<void>
}

export const notice = cell<Notice | undefined>(undefined)

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error))

/** Runs what the user asked for, and tells them if it fails. */
export async function attempt(action: () => unknown): Promise<void> {
  try {
    await action()
  } catch (error) {
    notice.set({ text: messageOf(error), isError: true })
  }
}
