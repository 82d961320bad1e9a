// The page carries its modules as text, by name. This gives each a URL, and starts the editor.
const holder = document.querySelector('#modules')
const modules = Object.entries<string>(JSON.parse(holder?.textContent ?? '{}'))
holder?.remove()

const imports = Object.fromEntries(
  modules.map(([name, code]) => [name, URL.createObjectURL(new Blob([code], { type: 'text/javascript' }))]),
)
const nonce = document.currentScript?.nonce

for (const script of [
  { type: 'importmap', text: JSON.stringify({ imports }) },
  { type: 'module', text: "import 'editor'" },
]) {
  document.head.append(Object.assign(document.createElement('script'), { nonce, ...script }))
}
