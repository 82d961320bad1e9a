import { readdir, readFile, realpath, writeFile } from 'node:fs/promises'
import { findPackageJSON } from 'node:module'
import path from 'node:path'

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/

/** Writes the licences of the packages that a bundle was made from. */
export async function writeNotices(inputs: string[], file: string): Promise<void> {
  const folders = new Set(inputs.flatMap((input) => PACKAGE_FOLDER.exec(input)?.[0] ?? []))
  const notices = await Promise.all(
    [...folders].map(async (folder) => {
      const { name, version, license = '', repository } = JSON.parse(await readFile(`${folder}/package.json`, 'utf8'))
      const text = await licenceText(folder)
      return `${name} ${version} ${license}\nSource: ${repository?.url ?? repository ?? `the npm package ${name}`}\n\n${text}`
    }),
  )
  await writeFile(file, `These packages are bundled here.\n\n${notices.sort().join('\n\n----\n\n')}`)
}

/** A package's own licence, then those of code that it took from others, as Mermaid 13 did from d3 and ZenUML. */
async function licenceText(folder: string): Promise<string> {
  const entries = await readdir(folder)
  const files = [/^licen[cs]e/i, /^third.party.notices/i].flatMap(
    (name) => entries.find((each) => name.test(each)) ?? [],
  )
  const texts = await Promise.all(files.map((file) => readFile(`${folder}/${file}`, 'utf8')))
  return texts.join('\n')
}

/** The folders of a package and of all that it depends on, for a bundle that the package made itself. */
export async function withDependencies(root: string): Promise<string[]> {
  const folders = new Set([await realpath(root)])
  for (const folder of folders) {
    const manifest = path.join(folder, 'package.json')
    const { dependencies = {} } = JSON.parse(await readFile(manifest, 'utf8'))
    for (const name of Object.keys(dependencies).filter((each) => !each.startsWith('@types/'))) {
      const found = findPackageJSON(name, manifest)
      if (found) folders.add(await realpath(path.dirname(found)))
    }
  }
  return [...folders]
}
