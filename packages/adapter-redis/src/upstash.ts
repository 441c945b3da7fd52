import type { Adapter } from '@larder/core/adapter'
import { namesFor } from './names.ts'
import { openStore } from './store.ts'
import { connect } from './upstash/client.ts'
import { requireCredentials, toSettings, type UpstashAdapterOptions } from './upstash/options.ts'
import { UpstashSession } from './upstash/session.ts'
import { upstashWire } from './upstash/wire.ts'

export type { UpstashAdapterOptions }

/**
 * Keeps entries in Upstash Redis, over HTTP. A hit is one request.
 * @example const cache = createCache({ adapter: upstashAdapter({ url, token }) })
 */
export function upstashAdapter(options: UpstashAdapterOptions): Adapter {
  const { client, waitUntil, ...credentials } = toSettings(options)
  let session: UpstashSession | undefined
  return {
    name: 'upstash',
    consistency: 'atomic',
    deadlineMs: 1000,
    bounded: true,
    waitUntil,
    check: () => void (client ?? requireCredentials(credentials)),
    open(context) {
      // All stores share one session, so that each sees what the others wrote.
      session ??= new UpstashSession(client ?? connect(requireCredentials(credentials)))
      return openStore(upstashWire(session, namesFor(context.prefix)), context)
    },
  }
}
