const OPENING = /^\s*(<(think|thinking|thought|reasoning)>|\[THINK\])/
const CLOSING = /<\/(?:think|thinking|thought|reasoning)>|\[\/THINK\]/g
/** A fence that is closed before another one opens. */
const WHOLE_FENCE = /^ *(`{3,}|~{3,})[^\n`]*\n(?:(?! *\1).*\n)*? *\1[`~]*[ \t]*$/gm

/**
 * A reply without the reasoning that comes before its answer, or undefined if that never ends. The opening tag may be
 * absent, because many chat templates put it in the prompt.
 */
export function withoutThoughts(reply: string): string | undefined {
  const tags = [...reply.matchAll(CLOSING)]
  const isOpened = OPENING.test(reply)
  const end = tags.findLast((tag) => !isMentioned(tag, reply)) ?? (isOpened ? tags[0] : undefined)
  if (end) return reply.slice(end.index + end[0].length)
  return isOpened ? undefined : reply
}

/** An answer may speak of the tag, in quotes or in a diagram's label. */
function isMentioned({ 0: tag, index }: RegExpExecArray, reply: string): boolean {
  const [before = '\n', after] = [reply[index - 1], reply[index + tag.length]]
  if (before === '\n') return false
  if (before === after && /["'`]/.test(before) && !reply.startsWith('```', index + tag.length)) return true
  return [...reply.matchAll(WHOLE_FENCE)].some((fence) => fence.index < index && index < fence.index + fence[0].length)
}
