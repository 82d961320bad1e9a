import path from 'node:path'
import type { Path } from './errors.ts'
import type { Options } from './options.ts'

/** `folderOf` gives the folder against which an option's path was written. */
export function withAbsolutePaths(options: Options, folderOf: (option: Path) => string): Options {
  const absolute = (file: string, ...option: Path): string => path.resolve(folderOf(option), file)
  const { config, cache, assets, font } = options
  return {
    ...options,
    ...(config && { config: absolute(config, 'config') }),
    ...(typeof cache === 'string' && { cache: absolute(cache, 'cache') }),
    ...(assets && { assets: { ...assets, dir: absolute(assets.dir, 'assets', 'dir') } }),
    ...(font && { font: { ...font, files: font.files.map((file) => absolute(file, 'font', 'files')) } }),
  }
}
