import type { Computed } from '@larder/core/integration'

/** The value of the `Cache-Status` header, as RFC 9211 defines it. */
export function cacheStatusOf({ status, unstored }: Computed<unknown>): string {
  if (status === 'hit') return 'Larder; hit'
  if (unstored === undefined) return 'Larder; fwd=miss; stored'
  // A string of a structured field holds printable ASCII only.
  const detail = JSON.stringify(unstored.replace(/[^ -~]/g, '?'))
  return `Larder; fwd=${status === 'skip' ? 'bypass' : 'miss'}; detail=${detail}`
}
