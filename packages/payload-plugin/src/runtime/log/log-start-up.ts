import { serverlessPlatform } from '@larder/core/adapter'
import type { Runtime } from '../runtime.ts'

/** Says what would otherwise come as a surprise. */
export function logStartUp({ listing, payload: { logger }, settings }: Runtime): void {
  const label = `[${settings.label}]`
  const platform = settings.adapter.consistency === 'in-process' && serverlessPlatform()
  if (platform) {
    logger.warn(
      `${label} The memory adapter is running on ${platform}, a serverless platform, where ` +
        'instances cannot invalidate each other and will serve old data until its TTL. ' +
        'Use the Redis, Upstash or KV adapter.',
    )
  }
  if (listing.cached.size === 0) {
    logger.warn(`${label} Nothing is cached. Add collections: true, or list some.`)
  }
  for (const { slug } of listing.ignored) {
    logger.warn(`${label} ${slug} is Payload's own and is never cached. Take it off the list.`)
  }
}
