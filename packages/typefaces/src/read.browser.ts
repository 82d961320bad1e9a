// Text is measured synchronously, so nothing can be fetched. The page carries each file in a script element:
// a table as JSON in `data-table="sans"`, and a font file as base64 in `data-font="<its name in font.files>"`.

function carried(kind: 'table' | 'font', name: string): string {
  const holder = document.querySelector(`script[data-${kind}="${CSS.escape(name)}"]`)
  if (!holder) throw new Error(`The page does not carry the ${kind} "${name}".`)
  return holder.textContent
}

export const readTable = (name: string): string => carried('table', name)

export const readFont = (file: string): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(atob(carried('font', file)), (character) => character.charCodeAt(0))
