/** How a browser reports a colour that was mixed, derived from another, or written in a newer space. */
const NEWER_COLOR = /\b((?:color|(?:ok)?l(?:ab|ch))\([^()/]*)(?:\/ ([^()]*))?\)/g

let pixel: OffscreenCanvasRenderingContext2D | undefined

/** Writes the colours in a computed value as `rgb()` or `rgba()`, which programs other than browsers can read. */
export function plainColors(value: string): string {
  return value.replace(NEWER_COLOR, (_color, start: string, alpha: string | undefined) => {
    pixel ??= new OffscreenCanvas(1, 1).getContext('2d', {
      willReadFrequently: true,
    }) as OffscreenCanvasRenderingContext2D
    // A canvas would round the channels of a colour that is nearly clear, so it gets none of the alpha.
    pixel.fillStyle = `${start})`
    pixel.fillRect(0, 0, 1, 1)
    const channels = pixel.getImageData(0, 0, 1, 1).data.slice(0, 3).join(', ')
    return alpha ? `rgba(${channels}, ${Number(alpha) || 0})` : `rgb(${channels})`
  })
}
