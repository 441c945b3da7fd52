import { Redis } from '@upstash/redis'
import { redact } from '../errors.ts'

/** Frees the socket of a request that the engine gave up on long ago. */
const ABANDON_MS = 30_000

export type UpstashCommand = [name: string, ...args: (string | number)[]]

/** A `Redis` from any entry point of `@upstash/redis`. */
export interface UpstashClient {
  readonly readYourWritesSyncToken?: string | undefined
  exec(command: UpstashCommand): Promise<unknown>
  createScript(script: string): unknown
}

export function connect({ url, token }: { url: string; token: string }): UpstashClient {
  return new Redis({
    url,
    token,
    automaticDeserialization: false,
    responseEncoding: false,
    enableAutoPipelining: false,
    enableTelemetry: false,
    // Enough for a kept-alive socket that the server has closed. The engine handles the rest.
    retry: { retries: 1, backoff: () => 0 },
    signal: () => AbortSignal.timeout(ABANDON_MS),
  })
}

/**
 * Sends one command in a request of its own. `exec` stays out of a client's automatic pipeline,
 * which would tie it to another Workers request or another Next.js render. Nothing that is stored
 * is valid JSON, so automatic deserialization leaves it alone.
 */
export async function send(client: UpstashClient, command: UpstashCommand): Promise<unknown> {
  const sent = outsideNext(() => client.exec(command))
  const answer = await sent.catch((error) => Promise.reject(redact(error)))
  if (answer === 'OK' || Array.isArray(answer)) return answer
  // Once a client's own signal has aborted, the SDK makes up an answer instead of throwing.
  throw redact(new Error('The request was aborted.'))
}

/** What Next.js puts on its `fetch`: the storage that tells it which page is being rendered. */
interface NextFetch {
  __nextGetStaticStore?(): { run<T>(render: undefined, work: () => T): T }
}

/**
 * Runs work whose `fetch` calls Next.js must take for no part of a page. No `cache` option does
 * that: `no-store` makes a static page dynamic and fails one that is regenerating, and with any
 * other Next.js may answer from its own cache. The SDK's `no-store` stays on the request, so
 * that an answer is never an old one, even if this hook goes away.
 */
function outsideNext<T>(work: () => T): T {
  const renders = (globalThis.fetch as NextFetch).__nextGetStaticStore?.()
  return renders ? renders.run(undefined, work) : work()
}
