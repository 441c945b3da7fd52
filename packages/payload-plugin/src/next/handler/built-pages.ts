import type { CacheValue, Lifetime } from '@larder/next/runtime'
import { builtKeyOf, type PageFiles } from '../page-files.ts'

export interface BuiltPage {
  readonly value?: CacheValue | null
  readonly lastModified?: number
  readonly cacheControl?: Lifetime | undefined
}

type FileCache = new (
  context: object,
) => { get(key: string, context: object): Promise<BuiltPage | null> }

let loading: Promise<FileCache> | undefined

/** Reads a page that `next build` has rendered. Next.js gives a cache handler none of those. */
export async function readBuiltPage(handlerContext: PageFiles, key: string, context: object) {
  try {
    loading ??= load()
    const readOnly = { ...handlerContext, flushToDisk: false, maxMemoryCacheSize: 0 }
    return (
      (await new (await loading)(readOnly).get(builtKeyOf(handlerContext, key), context)) ??
      undefined
    )
  } catch {
    // The page is rendered instead, as any other that the store lacks.
    return undefined
  }
}

async function load(): Promise<FileCache> {
  const loaded = await import('next/dist/server/lib/incremental-cache/file-system-cache.js')
  // Node gives all that a CommonJS module exports as its default.
  return (Reflect.get(loaded.default, 'default') as never) ?? (loaded.default as never)
}
