/**
 * Runs in the page. Paints two SVGs and gives the most pixels, in any square of 16, that have no like pixel within
 * one step in the other picture. So text that moved by a fraction passes, and a moved word or a lost arrowhead fails.
 */
export async function worstSquare([first, second, mode, ground]) {
  const paint = async (markup, size) => {
    const holder = document.createElement('div')
    holder.innerHTML = markup
    const svg = holder.firstElementChild
    const { width, height } = size ?? svg.viewBox.baseVal
    svg.style.cssText += `;color-scheme:${mode};max-width:none;width:${width}px;height:${height}px`
    svg.setAttribute('width', width)
    svg.setAttribute('height', height)
    svg.insertAdjacentHTML('beforeend', '<style>*{animation:none!important}</style>')
    const image = new Image()
    image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}`
    await image.decode()
    const context = new OffscreenCanvas(Math.ceil(width), Math.ceil(height)).getContext('2d')
    context.fillStyle = ground
    context.fillRect(0, 0, context.canvas.width, context.canvas.height)
    context.drawImage(image, 0, 0)
    return { size: { width, height }, pixels: context.getImageData(0, 0, context.canvas.width, context.canvas.height) }
  }
  const one = await paint(first)
  const other = await paint(second, one.size)
  const { width, height } = one.pixels

  const squares = new Map()
  const count = (ours, theirs, x, y) => {
    for (let at = (y * width + x) * 4, end = at + 3; at < end; at++) {
      if (Math.abs(ours[at] - theirs[at]) <= 60) continue
      const around = Array.from(
        { length: 9 },
        (_, n) => theirs[at + ((Math.floor(n / 3) - 1) * width + (n % 3) - 1) * 4],
      )
      if (ours[at] >= Math.min(...around) - 60 && ours[at] <= Math.max(...around) + 60) continue
      const square = `${x >> 4},${y >> 4}`
      return squares.set(square, (squares.get(square) ?? 0) + 1)
    }
  }
  for (let y = 1; y < height - 1; y++) {
    for (let x = 1; x < width - 1; x++) {
      count(one.pixels.data, other.pixels.data, x, y)
      count(other.pixels.data, one.pixels.data, x, y)
    }
  }
  const [where = '', pixels = 0] = [...squares].sort((a, b) => b[1] - a[1])[0] ?? []
  return { size: one.size, pixels, where }
}
