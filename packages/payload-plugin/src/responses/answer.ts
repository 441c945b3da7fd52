import { differences, hash } from '@larder/core/integration'
import { headersWithCors, type PayloadRequest } from 'payload'

/** A response as it is stored. */
export interface Answer {
  readonly status: number
  readonly headers: [name: string, value: string][]
  readonly body: string
  /** Payload's CORS headers were taken out, to be made again for each request's `Origin`. */
  readonly cors: boolean
  /** When it was made, in epoch milliseconds, if its headers give it a lifetime. */
  readonly madeAt?: number
}

const CORS = 'access-control-allow-'

/** Whether the body survives being read as text. */
export function isJson({ headers }: Response): boolean {
  const type = headers.get('content-type') ?? ''
  return /^application\/([\w-]+\+)?json\b/.test(type) && !headers.has('content-encoding')
}

export async function toAnswer(response: Response, req: PayloadRequest): Promise<Answer> {
  const body = await response.text()
  const all = [...response.headers]
  const own = [...headersWithCors({ headers: new Headers(), req })]
  const cors = own.length > 0 && `${all.filter(([name]) => name.startsWith(CORS))}` === `${own}`
  const headers = cors ? all.filter(([name]) => !name.startsWith(CORS)) : all
  if (response.status === 200 && !response.headers.has('etag')) {
    headers.push(['etag', `"${hash(body)}"`])
  }
  return { status: response.status, headers, body, cors }
}

/** Why a response is for one request alone, going by its own word. */
export function reasonNotToStore({ status, headers }: Response): string | undefined {
  if (status !== 200) return `status ${status}`
  return headers.has('set-cookie') ? 'sets a cookie' : undefined
}

/** For `verify`, to which the time of making is no difference. */
export function answerDifferences(stored: unknown, loaded: unknown): string[] {
  return differences({ ...(stored as Answer), madeAt: 0 }, { ...(loaded as Answer), madeAt: 0 })
}

/** Without `Age`, a browser or a CDN would give the response its whole lifetime again. */
export function addAge({ madeAt }: Answer, headers: Headers): void {
  const seconds = madeAt === undefined ? 0 : Math.floor((Date.now() - madeAt) / 1000)
  if (seconds > 0) headers.set('age', String(seconds + Number(headers.get('age') ?? 0)))
}

/** Gives 304 if the client has the body already. */
export function toResponse(answer: Answer, headers: Headers, ifNoneMatch: string | null): Response {
  const etag = ifNoneMatch && answer.status === 200 && headers.get('etag')
  if (!etag || !matches(ifNoneMatch, etag)) {
    return new Response(answer.body, { status: answer.status, headers })
  }
  headers.delete('content-type')
  return new Response(null, { status: 304, headers })
}

/** RFC 9110 compares weakly here, and a proxy that compresses a body does weaken its tag. */
function matches(ifNoneMatch: string, etag: string): boolean {
  const tags: string[] = ifNoneMatch.match(/"[^"]*"/g) ?? []
  return ifNoneMatch === '*' || tags.includes(etag.replace(/^W\//, ''))
}
