/** Writers put `{% raw %}` in a fence to keep a template language out. It is no part of the diagram. */
export const withoutRawTags = (source: string): string => source.replace(/\{%-?\s*(end)?raw\s*-?%\}/g, '')
