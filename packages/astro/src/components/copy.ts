// On the document, so that it serves the pages that view transitions bring.
document.addEventListener('click', async ({ target }) => {
  const button = target instanceof Element ? target.closest('[data-mermaid-press-copy]') : null
  const code = button?.parentElement?.nextElementSibling
  if (!button || !(code instanceof HTMLElement)) return
  try {
    // biome-ignore lint/performance/useDomNodeTextContent: some editors end lines with <br>
    await navigator.clipboard.writeText(code.innerText.replace(/\n$/, ''))
    button.textContent = 'Copied'
  } catch {
    // A page served over plain HTTP has no clipboard.
    getSelection()?.selectAllChildren(code)
    button.textContent = 'Selected'
  }
  setTimeout(() => {
    button.textContent = 'Copy'
  }, 2000)
})
