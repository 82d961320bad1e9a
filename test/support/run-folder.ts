import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import type { TestProject } from 'vitest/node'

/** Makes a folder that all test files of one run share. They get it from `inject('runFolder')`. */
export default function setup(project: TestProject) {
  const folder = mkdtempSync(path.join(tmpdir(), 'mermaid-press-run-'))
  project.provide('runFolder', folder)
  return () => rmSync(folder, { recursive: true, force: true })
}
