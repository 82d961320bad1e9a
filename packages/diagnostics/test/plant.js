/** Each gives the line with a mistake in it, or the same line where it does not apply. */
export const MISTAKES = {
  'brackets in a label': (line) => line.replace(/(\w\[[^"\]([/]+)\]/, '$1 (new)]'),
  'lost closing bracket': (line) => line.replace(/(?<=[[({].*)[\])}](?=[^\])}]*$)/, ''),
  'lost opening bracket': (line) => line.replace(/[[(](?=.*[\])])/, ' '),
  'lost quote': (line) => line.replace(/"(?=[^"]*$)/, ''),
  'short arrow': (line) => line.replace(/-->|->>/, (arrow) => (arrow === '-->' ? '->' : '>>')),
  'dash for hyphens': (line) => line.replace('--', '—'),
  'lost colon': (line) => line.replace(':', ''),
  'keyword as an id': (line) => line.replace(/-->\s*\w+/, '--> end'),
  'single % comment': (line) => line.replace(/\S.*/, '% to do: check this\n$&'),
  'misspelt first word': (line) => line.replace(/^(\s*[a-z])([a-z])([a-z])/, '$1$3$2'),
  'stray punctuation': (line, random) => {
    const at = line.search(/\S/) + Math.floor(random() * line.trim().length)
    return line.slice(0, at) + '([{}])"|@'[Math.floor(random() * 9)] + line.slice(at)
  },
  'cut short': (line) => line.slice(0, line.search(/\S/) + Math.ceil(line.trim().length / 2)),
}

export function seeded(seed) {
  let state = seed
  return () => {
    state = (state * 48271) % 2147483647
    return state / 2147483647
  }
}

/** The source with one mistake of this kind, and its line; undefined when no line can take it. */
export function plant(source, kind, random) {
  const lines = source.split('\n')
  const choices = lines
    .map((text, index) => ({ index, text: /^\s*(%%|---|$)/.test(text) ? text : MISTAKES[kind](text, random) }))
    .filter(({ index, text }) => text !== lines[index])
  const choice = choices[Math.floor(random() * choices.length)]
  return choice && { source: lines.with(choice.index, choice.text).join('\n'), line: choice.index + 1 }
}
