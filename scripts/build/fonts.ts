import { copyFile, mkdir, readFile, writeFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { gzipSync } from 'node:zlib'

/** They have the metrics of Arial, Times New Roman and Courier New, which diagrams are measured with. */
const FAMILIES = ['Arimo', 'Tinos', 'Cousine']
const STYLES = ['400Regular', '400Regular_Italic', '700Bold', '700Bold_Italic']

/** The fonts of PNG and PDF output. Their packages hold much else, so they are copied, at half their size. */
export async function copyFonts(): Promise<void> {
  await mkdir('dist/fonts', { recursive: true })
  const notices: string[] = []
  for (const family of FAMILIES) {
    const folder = `node_modules/@expo-google-fonts/${family.toLowerCase()}`
    for (const style of STYLES) {
      const font = await readFile(`${folder}/${style}/${family}_${style}.ttf`)
      await writeFile(`dist/fonts/${family}_${style}.ttf.gz`, gzipSync(font))
    }
    notices.push(`${family}\n\n${await readFile(`${folder}/LICENSE_FONT`, 'utf8')}`)
  }
  await writeFile('dist/fonts/NOTICES.txt', notices.join('\n\n----\n\n'))
}

/** fontkit reads this from beside its code, so each bundle that holds it needs a copy. */
export async function copyFontkitData(outdir: string): Promise<void> {
  const fromFontkit = createRequire(import.meta.resolve('fontkit'))
  await copyFile(fromFontkit.resolve('unicode-properties/data.trie'), `${outdir}/data.trie`)
}
