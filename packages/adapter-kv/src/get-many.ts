import type { KVBinding } from './binding.ts'
import { limitBehind, MAX_BULK_NAMES } from './limits.ts'

type GetOptions = Parameters<KVBinding['get']>[1]
type Texts = (string | null | undefined)[]

/** A runtime from before bulk reads takes the list for one name, and gives text or `null`. */
interface BulkBinding {
  get(names: string[], options: GetOptions): Promise<Map<string, string | null> | string | null>
}

const withoutBulk = new WeakSet<KVBinding>()

/** Reads names in as few operations as the binding allows. Only the first value may be large. */
export async function getMany(kv: KVBinding, names: string[], options: GetOptions): Promise<Texts> {
  const chunks: Promise<Texts>[] = []
  for (let start = 0; start < names.length; start += MAX_BULK_NAMES) {
    chunks.push(getChunk(kv, names.slice(start, start + MAX_BULK_NAMES), options))
  }
  return (await Promise.all(chunks)).flat()
}

async function getChunk(kv: KVBinding, names: string[], options: GetOptions): Promise<Texts> {
  if (names.length === 1 || withoutBulk.has(kv)) {
    return Promise.all(names.map((name) => kv.get(name, options)))
  }
  try {
    const found = await (kv as unknown as BulkBinding).get(names, options)
    if (found && typeof found === 'object') return names.map((name) => found.get(name))
  } catch (error) {
    if (limitBehind(error) === 'size') {
      const parts = [names.slice(0, 1), names.slice(1)].map((part) => getChunk(kv, part, options))
      return (await Promise.all(parts)).flat()
    }
    if (!(error instanceof TypeError)) throw error
    // A lost connection can be a TypeError too. If single reads work, the list was the cause.
  }
  const texts = await Promise.all(names.map((name) => kv.get(name, options)))
  withoutBulk.add(kv)
  return texts
}
