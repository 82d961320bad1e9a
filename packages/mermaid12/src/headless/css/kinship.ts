import type { Declaration } from '@mermaid-press/graphics'
import { Branch } from '../branch.ts'
import type { Element } from '../dom/element.ts'
import { browserDeclarations, DEFAULT_RULES } from './defaults.ts'
import type { RuleSet } from './rules.ts'
import type { Style, Values } from './style.ts'

/** Elements that no selector can tell apart, such as the same part of each node of a flowchart. */
export interface Kin {
  browser: Declaration[]
  /** The weakest first. */
  sheets: Declaration[]
  /** Whether an element can leave it by a change to its siblings or content. */
  dependsOnPlace: boolean
  children: Branch<Kin>
  /** By what they inherit, then by what their own attributes say. */
  styles: Branch<Style>
}

/** What has been worked out under one style sheet, so that it is done once for each kin and not for each element. */
export class Kinship {
  readonly rules: RuleSet
  /** What the root inherits. */
  readonly nothing: Values = {}
  readonly #tested: Set<string>
  readonly #roots = new Branch<Kin>()
  readonly #heirs = new Branch<Values>()
  /** How many kins and styles it holds. */
  size = 0

  constructor(rules: RuleSet) {
    this.rules = rules
    this.#tested = new Set([...rules.testedAttributes, ...DEFAULT_RULES.testedAttributes])
  }

  kinOf(element: Element, parent: Kin | undefined): Kin {
    const { rules } = this
    const place = rules.placeOf(element)
    let branch = (parent?.children ?? this.#roots).to(element.localName).to(element.namespaceURI + place)
    element.attributeMap.forEach((value, name) => {
      if (name === 'id') branch = branch.to(name).to(rules.kindOfId(element))
      else if (this.#tested.has(name)) branch = branch.to(name).to(value)
    })
    if (branch.value) return branch.value
    this.size++
    branch.value = {
      browser: browserDeclarations(element),
      sheets: rules.matching(element).flatMap(({ declarations }) => declarations),
      dependsOnPlace: place !== '',
      children: new Branch(),
      styles: new Branch(),
    }
    return branch.value
  }

  /** The same object for the same changes. */
  inherit(above: Values, changed: Values): Values {
    const key = JSON.stringify(changed)
    if (key === '{}') return above
    const branch = this.#heirs.to(above).to(key)
    branch.value ??= { ...above, ...changed }
    return branch.value
  }
}
