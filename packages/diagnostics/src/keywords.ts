export const KEYWORDS =
  `flowchart graph sequenceDiagram classDiagram stateDiagram-v2 stateDiagram erDiagram gantt pie journey
  gitGraph mindmap timeline kanban quadrantChart requirementDiagram xychart sankey packet block treemap ishikawa info
  zenuml eventmodeling C4Context C4Container C4Component C4Dynamic C4Deployment architecture-beta radar-beta treeView-beta
  venn-beta usecase-beta wardley-beta cynefin-beta swimlane-beta agentflow-beta railroad-beta railroad-ebnf-beta
  railroad-abnf-beta railroad-peg-beta`.split(/\s+/)

/** Whether a line is the first of a diagram, and no statement that happens to start with such a word. */
export function isHeader(line: string): boolean {
  const [, word = '', rest] =
    /^\s*([\w-]+)(\s+(?:TB|TD|BT|LR|RL)\b.*|\s+(?:title|showData)\b.*)?;?\s*$/.exec(line) ?? []
  const isKeyword = KEYWORDS.includes(word) || KEYWORDS.includes(word.replace(/-(?:beta|v2)$/, ''))
  return isKeyword && (rest !== undefined || !/^(?:info|block|packet|graph)$/.test(word))
}
