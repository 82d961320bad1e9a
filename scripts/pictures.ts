// `pnpm pictures` draws the pictures of the README and the docs, with the built package.
import { chromium } from 'playwright-core'
import { findChromium } from './find-browser.ts'
import { drawPhones } from './pictures/phones.ts'
import { drawThemes } from './pictures/themes.ts'

const browser = await chromium.launch({ executablePath: findChromium() ?? '' })
const page = await browser.newPage({ viewport: { width: 1700, height: 600 } })
await drawPhones(page)
await drawThemes(page)
await browser.close()
