import { builtKeyOf } from '../file-cache/page-files.ts'
import type { BuildFiles, CacheEntry } from '../upstream/next.ts'

type FileCache = new (
  context: object,
) => { get(key: string, context: object): Promise<CacheEntry | null> }

let loading: Promise<FileCache> | undefined

/** Reads a page that `next build` has rendered. Next.js gives a cache handler none of those. */
export async function readBuiltPage(handlerContext: BuildFiles, key: string, context: object) {
  try {
    loading ??= load()
    const readOnly = { ...handlerContext, flushToDisk: false, maxMemoryCacheSize: 0 }
    const files = new (await loading)(readOnly)
    return await files.get(builtKeyOf(handlerContext, key), context)
  } catch {
    // The page is rendered instead, as any other that the store lacks.
    return null
  }
}

async function load(): Promise<FileCache> {
  const loaded = await import('next/dist/server/lib/incremental-cache/file-system-cache.js')
  // Node gives all that a CommonJS module exports as its default.
  return (Reflect.get(loaded.default, 'default') as never) ?? (loaded.default as never)
}
