// Prints the compression table in docs/benchmarks.md: npx tsx test/redis/measure-compression.ts
import { readdirSync, readFileSync } from 'node:fs'
import { deflateSync, inflateSync } from 'node:zlib'

const types = new URL('../../node_modules/@types/node/', import.meta.url)
const comments = readdirSync(types)
  .filter((name) => name.endsWith('.d.ts'))
  .flatMap((name) => readFileSync(new URL(name, types), 'utf8').match(/(?<=\* )[A-Z].{80,}/g) ?? [])
const sentences = [...new Set(comments)]

function post(id: number) {
  const children = sentences.slice(8 * id, 8 * id + 8).map((text) => ({
    type: 'paragraph',
    direction: 'ltr',
    indent: 0,
    version: 1,
    children: [{ type: 'text', text, mode: 'normal', style: '', detail: 0, format: 0, version: 1 }],
  }))
  return { id, slug: crypto.randomUUID(), content: { root: { type: 'root', children } } }
}

function bestMicroseconds(work: () => unknown) {
  const times = Array.from({ length: 500 }, () => {
    const start = performance.now()
    work()
    return performance.now() - start
  })
  return Math.round(1000 * Math.min(...times))
}

const BYTES_PER_MICROSECOND = 125

console.table(
  [1, 3, 7, 14, 56, 224].map((count) => {
    const text = JSON.stringify(Array.from({ length: count }, (_, id) => post(id)))
    const deflate = () => deflateSync(text, { level: 1 }).toString('base64')
    const packed = deflate()
    return {
      bytes: text.length,
      stored: packed.length,
      deflate: bestMicroseconds(deflate),
      inflate: bestMicroseconds(() => inflateSync(Buffer.from(packed, 'base64')).toString()),
      parse: bestMicroseconds(() => JSON.parse(text)),
      'saved at 1 Gbit/s': Math.round((text.length - packed.length) / BYTES_PER_MICROSECOND),
    }
  }),
)
