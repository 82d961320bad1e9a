import { readFile } from 'node:fs/promises'
import { crc32, deflateSync } from 'node:zlib'
import decode, { init } from '@jsquash/webp/decode.js'
import { shippedFile } from '@mermaid-press/files'

let started: Promise<void> | undefined

/** resvg reads no WebP. The result is undefined for one that is animated or damaged. */
export async function pngOfWebp(bytes: Uint8Array): Promise<Uint8Array | undefined> {
  started ??= readFile(shippedFile('cli/webp.wasm')).then((wasmBinary) => init({ wasmBinary } as object))
  await started
  return decode(bytes.slice().buffer).then(pngOf, () => undefined)
}

function pngOf({ width, height, data }: ImageData): Uint8Array {
  // Each row starts with the number of its filter, and 0 is none.
  const stride = 4 * width
  const rows = Buffer.alloc((stride + 1) * height)
  for (let y = 0; y < height; y++) rows.set(data.subarray(y * stride, (y + 1) * stride), y * (stride + 1) + 1)
  const eightBitRgba = Buffer.from([8, 6, 0, 0, 0])
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', uint32(width), uint32(height), eightBitRgba),
    chunk('IDAT', deflateSync(rows, { level: 1 })),
    chunk('IEND'),
  ])
}

function chunk(name: string, ...parts: Uint8Array[]): Buffer {
  const body = Buffer.concat([Buffer.from(name), ...parts])
  return Buffer.concat([uint32(body.length - name.length), body, uint32(crc32(body))])
}

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4)
  bytes.writeUInt32BE(value)
  return bytes
}
