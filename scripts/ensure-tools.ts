// Makes sure that the tests have MkDocs, to build its example site, and Poppler, to read PDF files.
import { spawnSync } from 'node:child_process'
import { aptInstall } from './apt.ts'
import { findOnPath } from './find-browser.ts'

const MKDOCS = ['mkdocs', 'mkdocs-material', 'python3-pymdownx', 'python3-pygments']

function missingPackages(): string[] {
  // Its help lists the themes that it has.
  const hasMaterial = spawnSync('mkdocs', ['build', '--help'], { encoding: 'utf8' }).stdout?.includes('material')
  return [...(hasMaterial ? [] : MKDOCS), ...(findOnPath('pdftocairo') ? [] : ['poppler-utils'])]
}

await aptInstall(missingPackages())
const absent = missingPackages()
if (absent.length > 0) console.warn(`Some tests will fail until these are installed: ${absent.join(', ')}`)
