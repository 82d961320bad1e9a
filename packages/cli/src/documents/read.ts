import { readFile } from 'node:fs/promises'
import { fileError } from '../exit.ts'

export const readBytes = (file: string): Promise<Buffer> =>
  readFile(file).catch((error) => Promise.reject(fileError(error, file, 'read')))
