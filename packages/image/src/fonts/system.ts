import { readdirSync } from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import type { Font } from 'fontkit'
import { covers, openFonts, readFonts, visibleCodePoints } from './open.ts'

/** Those that the renderer's tables were measured from, then the broad ones of macOS and Windows. */
const PREFERRED = [
  /^DejaVuSans(-Bold)?\./,
  /^NotoSansCJK/,
  /^NotoSans/,
  /^(Arial ?Uni|PingFang|Hiragino|segoeui|seguisym|msyh|malgun)/i,
]
const EMOJI = /emoji|seguiemj/i

export function systemFolders(): string[] {
  const { WINDIR = 'C:\\Windows', LOCALAPPDATA = '' } = process.env
  const home = (name: string): string => path.join(os.homedir(), name)
  if (process.platform === 'win32')
    return [path.join(WINDIR, 'Fonts'), path.join(LOCALAPPDATA, 'Microsoft/Windows/Fonts')]
  if (process.platform === 'darwin') return ['/System/Library/Fonts', '/Library/Fonts', home('Library/Fonts')]
  return ['/usr/share/fonts', '/usr/local/share/fonts', home('.local/share/fonts'), home('.fonts')]
}

/** The fonts of these folders that have a character, the likeliest first. Files are opened only as far as needed. */
export function* fontsWith(
  cluster: string,
  wanted: { bold: boolean; emoji: boolean },
  folders: string[],
): Generator<Font> {
  const rankOf = (file: string): number => {
    const name = path.basename(file)
    const preference = [...PREFERRED, /./].findIndex((pattern) => pattern.test(name))
    const isOdd = /italic|oblique|light|thin|black|medium|semi|condensed/i.test(name)
    return (
      (EMOJI.test(name) === wanted.emoji ? 0 : 100) +
      preference * 4 +
      (isOdd ? 2 : 0) +
      (/bold|bd\./i.test(name) === wanted.bold ? 0 : 1)
    )
  }
  for (const file of folders.flatMap(filesIn).sort((first, second) => rankOf(first) - rankOf(second))) {
    if (!visibleCodePoints(cluster).every((point) => charactersOf(file).has(point))) continue
    yield* openFonts(file).filter((font) => covers(font, cluster))
  }
}

const listings = new Map<string, string[]>()

function filesIn(folder: string): string[] {
  const listed = listings.get(folder) ?? orNone(() => readdirSync(folder, { recursive: true, encoding: 'utf8' }))
  listings.set(folder, listed)
  // macOS has a font that answers every character with a box.
  const names = listed.filter((name) => /\.(ttf|otf|ttc)$/i.test(name) && !name.includes('LastResort'))
  return names.sort().map((name) => path.join(folder, name))
}

// Kept in place of the fonts themselves, since a system may have gigabytes of those.
const characterSets = new Map<string, Set<number>>()

function charactersOf(file: string): Set<number> {
  const characters = characterSets.get(file) ?? new Set(orNone(() => readFonts(file)[0]?.characterSet ?? []))
  characterSets.set(file, characters)
  return characters
}

function orNone<Item>(read: () => Item[]): Item[] {
  try {
    return read()
  } catch {
    return []
  }
}
