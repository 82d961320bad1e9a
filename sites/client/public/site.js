const root = document.documentElement
root.dataset.theme = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light'

addEventListener('click', ({ target }) => {
  if (target.id === 'switch') root.dataset.theme = root.dataset.theme === 'dark' ? 'light' : 'dark'
})

const say = (text) => document.getElementById('status').replaceChildren(text)
let drawings = 0

window.countDrawing = () => say(`Drawings so far: ${++drawings}`)
window.showStep = (node) => say(`You clicked "${node}"`)
