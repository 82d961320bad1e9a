/** Mermaid gives these to many elements, so they could not tell the author's nodes from the rest. */
const GENERAL_CLASS = /^(node|default|label|edge|cluster|_light|_dark)$/

/** A mind map or a kanban board lists classes on a line of their own. */
const CLASS_LISTS = [
  /^[ \t]*:::(.*)/gm,
  /:::[ \t]*([\p{L}\p{N}_,-]+?)(?=--|-\.|[^\p{L}\p{N}_,-]|$)/gu,
  /(?:^|;)[ \t]*(?:class|cssClass)[ \t]+[^\s;]+([^;\n]*)/gm,
]

/** Gives a function that picks, from an element's `class`, the names that the diagram's author wrote. */
export function authorClassesIn(source: string): (classAttribute: string | null | undefined) => string[] {
  const lists = CLASS_LISTS.flatMap((pattern) => Array.from(source.matchAll(pattern), ([, list = '']) => list))
  const written = new Set(lists.flatMap((list) => list.split(/[\s,]+/)))
  return (classes) =>
    [...new Set(classes?.split(' '))].filter((name) => name && written.has(name) && !GENERAL_CLASS.test(name))
}

/** Whether a type of diagram is made of nodes and links, which then keep their ids. */
export const isGraph = (type: string): boolean =>
  /^(flowchart|swimlane|agentflow|state|class|er$|sequence|requirement|block|mindmap|kanban|c4|usecase|architecture)/.test(
    type,
  )
