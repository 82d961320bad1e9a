// Makes sure that the tests have Chromium, and the fonts that its pictures are compared in.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { aptInstall } from './apt.ts'
import { findChromium, findHeadlessShell } from './find-browser.ts'

const FONT_PACKAGES = {
  'Liberation Sans': 'fonts-liberation',
  'DejaVu Sans': 'fonts-dejavu-core',
  'Noto Sans CJK JP': 'fonts-noto-cjk',
  'Noto Color Emoji': 'fonts-noto-color-emoji',
}

function missingPackages(): string[] {
  const installed = spawnSync('fc-list', [':', 'family'], { encoding: 'utf8' }).stdout ?? ''
  const fonts = Object.entries(FONT_PACKAGES).filter(([family]) => !installed.includes(family))
  return [...(findChromium() ? [] : ['chromium']), ...fonts.map(([, name]) => name)]
}

const missing = missingPackages()
if (missing.length > 0) await aptInstall(['fontconfig', ...missing])
if (!findChromium()) spawnSync('playwright-core', ['install', 'chromium'], { stdio: 'inherit' })
if (!findChromium()) {
  console.error('The tests need Chromium, and it could not be installed. Install it, or set CHROME_PATH.')
  process.exit(1)
}
// The tests run without this, but take longer. Ubuntu has no such package.
const isDebian = existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'))
if (isDebian && !process.env.CHROME_PATH && !findHeadlessShell()) await aptInstall(['chromium-headless-shell'])
const absentFonts = missingPackages()
if (absentFonts.length > 0) console.warn(`Pictures may differ without these fonts: ${absentFonts.join(', ')}`)
