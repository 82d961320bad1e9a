/** What is known of the language round a diagram. */
export interface Surroundings {
  /** A tag such as `pt-BR`, where the host knows it. */
  lang?: string | undefined
  /** Prose to judge by, where it does not. */
  text?: string | undefined
}

const setOf = (words: string): Set<string> => new Set(words.split(' '))

const ENGLISH = setOf('the and of to is are with for that this from it you be not when how we by or if each has')
/** Common words of other languages in Latin letters, but none that English or its abbreviations have too. */
const OTHER = setOf(
  'der das und ist nicht ein eine mit wird werden zu von auf dem im sie wir nein ' +
    'le la les des du une est et pour dans avec sur qui que nous oui ce ' +
    'el los las del una por para con como se es de en em um uma os ao ' +
    'il di che della sono gli het een van niet voor zijn wordt ' +
    'och att som av og til det er ei ja nie jest na oraz je ve bir bu ile dan yang untuk dengan ini',
)

const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]`
/** Scripts without spaces have about two characters to a word. In the others, a lone letter is a name or a symbol. */
const WORD = `${UNSPACED}{1,2}|(?:(?!${UNSPACED})[\\p{L}\\p{M}]){2,}`

/** Enough to judge by, and it keeps a long page cheap. */
const SAMPLE = 4000
/** Technical prose in any language is full of Latin names, so a modest share of another script decides. */
const OTHER_SCRIPT_SHARE = 0.25
const OTHER_WORD_SHARE = 0.05

/**
 * Whether the words that we add to a diagram may be English. It is undefined where nothing tells, and then the
 * diagram's own labels decide.
 */
export function isEnglishIn({ lang, text = '' }: Surroundings): boolean | undefined {
  if (lang) return /^en(?![a-z])/i.test(lang)
  const words = text.slice(0, SAMPLE).match(new RegExp(WORD, 'gu'))
  if (!words) return undefined
  const count = (test: (word: string) => boolean): number => words.filter((word) => test(word.toLowerCase())).length
  if (count((word) => !/\p{sc=Latin}/u.test(word)) > words.length * OTHER_SCRIPT_SHARE) return false

  const english = count((word) => ENGLISH.has(word))
  const other = count((word) => OTHER.has(word) || /\P{ASCII}/u.test(word))
  // One "café" does not make a text French, nor a few ids such as "os" a long one Portuguese.
  if (other > Math.max(english, 1, words.length * OTHER_WORD_SHARE)) return false
  return english > 0 ? true : undefined
}

/** The elements of HTML whose text says nothing of the page's language. */
export const NOT_PROSE_TAGS = ['pre', 'code', 'script', 'style', 'svg']
