import { createRenderer } from '../../dist/index.js'
import { launchBrowser, openPage } from '../support/browser.ts'
import { compareDrawings, faultInPortability } from './compare.ts'
import { intendedDifference, referencesFrom12, referencesFrom13 } from './references.ts'
import { medianGzipped, tally } from './tally.ts'

/** A Gantt chart marks today, so both sides must see the same time. */
const NOW = Date.parse('2030-01-01T00:00:00Z')

async function drawAll(diagrams, mermaidVersion) {
  // Better contrast and Markdown in plain labels are differences that we mean.
  const renderer = createRenderer({
    cache: false,
    contrast: false,
    mermaidVersion,
    mermaid: { markdownAlwaysOn: false },
  })
  const drawn = []
  for (const { id, source } of diagrams) {
    try {
      drawn.push({ id, source, ...(await renderer.render(source)) })
    } catch (error) {
      console.log(`Not drawn: ${id}: ${error.message}`)
    }
  }
  await renderer.close()
  return drawn
}

/** The faults against the reference that the drawing is most like. */
async function faultsOf(page, drawing, references) {
  const all = []
  for (const draw of references) {
    const faults = await draw(drawing.source)
      .then((reference) => compareDrawings(page, drawing, reference))
      .catch(({ message }) => ({ Size: message.split('\n')[0], Picture: message.split('\n')[0] }))
    if (Object.keys(faults).length === 0) return faults
    all.push(faults)
  }
  return all.sort((a, b) => Object.keys(a).length - Object.keys(b).length)[0]
}

async function compareAll(drawn, version) {
  const browser = await launchBrowser({ isFull: true })
  try {
    const { page } = await openPage(browser, { timezoneId: 'UTC' })
    await page.clock.setFixedTime(NOW)
    await page.setContent('<!doctype html><body></body>')
    const references = await (version === 12 ? referencesFrom12 : referencesFrom13)(page, NOW)
    const results = []
    for (const drawing of drawn) {
      const { id, source, mermaidVersion } = drawing
      const reason = mermaidVersion.startsWith(`${version}.`) ? intendedDifference(source) : 'Mermaid 12 drew it.'
      if (reason) console.log(`Not compared: ${id}: ${reason}`)
      else results.push({ id, faults: await faultsOf(page, drawing, references) })
    }
    return results
  } finally {
    await browser.close()
  }
}

/** The title, columns and rows of a table of how many diagrams look as Mermaid itself draws them. */
export async function measureFidelity(diagrams, { mermaidVersion = 'auto' }) {
  Object.assign(process.env, { SOURCE_DATE_EPOCH: String(NOW / 1000), TZ: 'UTC' })
  const version = mermaidVersion === 12 ? 12 : 13
  const drawn = await drawAll(diagrams, mermaidVersion)
  const compared = await compareAll(drawn, version)
  const portability = drawn.map(({ id, svg }) => ({ id, faults: { Portable: faultInPortability(svg) } }))
  const byVersion = drawn.filter((drawing) => drawing.mermaidVersion.startsWith(`${version}.`))
  return [
    `Fidelity to Mermaid ${version}`,
    ['Diagrams', `Drawn by ${version}`, 'Compared', 'Size', 'Picture', 'Portable', 'Median, gzipped'],
    [
      [
        ...[diagrams.length, byVersion.length, compared.length],
        ...tally(['Size', 'Picture'], compared),
        ...tally(['Portable'], portability),
        medianGzipped(drawn.map(({ svg }) => svg)),
      ],
    ],
  ]
}
