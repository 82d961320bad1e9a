/** What the headless DOM and a browser's have in common. */
export interface DrawnElement<Self> {
  id: string
  localName: string
  children: Iterable<Self>
  getAttribute(name: string): string | null
  matches(selector: string): boolean
  querySelector(selector: string): Self | null
  querySelectorAll(selector: string): Iterable<Self>
}
