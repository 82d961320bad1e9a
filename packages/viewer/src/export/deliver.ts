/** Call it within the reader's click. The content may come later: Safari allows no later call. */
export function copy(type: 'text/plain' | 'image/png', content: Promise<Blob> | string): Promise<void> {
  const blob = Promise.resolve(content).then((part) => new Blob([part], { type }))
  return navigator.clipboard.write([new ClipboardItem({ [type]: blob })])
}

export function download(file: Blob, name: string): void {
  const href = URL.createObjectURL(file)
  // Outside the document, the click reaches no router.
  Object.assign(document.createElement('a'), { href, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}
