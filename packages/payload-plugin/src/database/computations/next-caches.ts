import { onCacheLookup } from '@larder/next/runtime'
import { type Runtime, runtimeOf } from '../../runtime/runtime.ts'

/** A hit in a cache of Next.js makes no read, so a computation would outlast what it got from there. */
export function watchNextCaches({ cache, payload }: Runtime): void {
  const mark = () => runtimeOf(payload)?.cache.tracker()?.markUncacheable('used a cache of Next.js')
  // Next.js sets its caches up with its first request, which may come after Payload's start.
  cache.on('miss', ({ derived }) => {
    if (derived) onCacheLookup(payload, mark)
  })
}
