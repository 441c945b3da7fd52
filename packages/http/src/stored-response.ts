import { differences, hash } from '@larder/core/integration'

export interface StoredResponse {
  readonly status: number
  readonly headers: [name: string, value: string][]
  readonly body: string
  /** The framework's CORS headers were taken out, to be made again for each request's `Origin`. */
  readonly cors: boolean
  /** When it was made, in epoch milliseconds, if its headers give it a lifetime. */
  readonly madeAt?: number
}

const CORS = 'access-control-allow-'

/** Only JSON is known to survive being read as text. */
export function isJson({ headers }: Response): boolean {
  const type = headers.get('content-type') ?? ''
  return /^application\/([\w-]+\+)?json\b/.test(type) && !headers.has('content-encoding')
}

/** CORS headers are taken out only if they are exactly the framework's own. */
export function toStored(response: Response, body: string, ownCors?: Headers): StoredResponse {
  const all = [...response.headers]
  const own = [...(ownCors ?? [])]
  const cors = own.length > 0 && `${all.filter(([name]) => name.startsWith(CORS))}` === `${own}`
  const headers = cors ? all.filter(([name]) => !name.startsWith(CORS)) : all
  if (response.status === 200 && !response.headers.has('etag')) {
    headers.push(['etag', `"${hash(body)}"`])
  }
  return { status: response.status, headers, body, cors }
}

/** Compares two responses for `verify`, whenever each was made. */
export function responseDifferences(stored: unknown, loaded: unknown): string[] {
  return differences({ ...(stored as object), madeAt: 0 }, { ...(loaded as object), madeAt: 0 })
}

/** Without `Age`, a browser or a CDN would give the response its whole lifetime again. */
export function addAge({ madeAt }: StoredResponse, headers: Headers): void {
  const seconds = madeAt === undefined ? 0 : Math.floor((Date.now() - madeAt) / 1000)
  if (seconds > 0) headers.set('age', String(seconds + Number(headers.get('age') ?? 0)))
}

/**
 * Gives 304 if the client has the body already.
 *
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-13.1.2
 */
export function toResponse(stored: StoredResponse, headers: Headers, ifNoneMatch: string | null) {
  const { status, body } = stored
  const etag = ifNoneMatch && status === 200 && headers.get('etag')
  if (!etag || !matches(ifNoneMatch, etag)) return new Response(body, { status, headers })
  headers.delete('content-type')
  return new Response(null, { status: 304, headers })
}

/** The comparison is weak, since a proxy that compresses a body weakens its tag. */
function matches(ifNoneMatch: string, etag: string): boolean {
  const tags: string[] = ifNoneMatch.match(/"[^"]*"/g) ?? []
  return ifNoneMatch === '*' || tags.includes(etag.replace(/^W\//, ''))
}
