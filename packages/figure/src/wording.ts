/** The words that we add to the author's, in a diagram's name and description. */
export interface Wording {
  name(type: string, title: string, labels: string[]): string
  link(from: string, to: string): string
  /** For the nodes that no link touches. */
  rest(names: string, hasLinks: boolean): string
  more(count: number): string
}

/** A part of an outline that the author gave no words for. */
export class Phrase {
  readonly english: string
  readonly neutral: string

  constructor(english: string, neutral: string) {
    this.english = english
    this.neutral = neutral
  }
}

/** The signs are those that a state diagram draws. */
export const START_STATE = new Phrase('Start', '●')
export const END_STATE = new Phrase('End', '◉')
export const commitOn = (branch: unknown): Phrase => new Phrase(`Commit on ${branch}`, String(branch))

const KINDS: Record<string, string> = {
  flowchart: 'Flowchart',
  er: 'Entity relationship diagram',
  gantt: 'Gantt chart',
  git: 'Git graph',
  journey: 'User journey',
  mindmap: 'Mind map',
  pie: 'Pie chart',
  quadrant: 'Quadrant chart',
  timeline: 'Timeline',
  xychart: 'XY chart',
}

export const ENGLISH: Wording = {
  name(type, title) {
    const word = type.replace(/[A-Z-].*/, '')
    const kind = KINDS[word] ?? `${word.charAt(0).toUpperCase()}${word.slice(1)} diagram`.trim()
    return title ? `${kind}: ${title}` : kind
  },
  link: (from, to) => `${from} to ${to}`,
  rest: (names, hasLinks) => `${hasLinks ? 'Also' : 'Shows'} ${names}`,
  more: (count) => `And ${count} more`,
}

const LABELS_IN_NAME = 3

/** Only signs, which a screen reader speaks in its user's language. */
export const NEUTRAL: Wording = {
  name(_type, title, labels) {
    const first = labels.slice(0, LABELS_IN_NAME).join(', ') + (labels.length > LABELS_IN_NAME ? ', …' : '')
    // A picture must have a name, and this sign is spoken as "chart".
    return title || first || '📊'
  },
  link: (from, to) => `${from} → ${to}`,
  rest: (names) => names,
  more: (count) => `… +${count}`,
}
