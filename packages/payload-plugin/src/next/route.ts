import { readBody } from '@larder/http'
import type { Pages } from '@larder/next'
import type { Endpoint } from 'payload'
import * as z from 'zod/mini'
import { askOrigin, mayBeSame, originOf } from '../database/identity/origin.ts'
import { type Runtime, runtimeOf } from '../runtime/runtime.ts'
import { checkerOf, SIGNATURE_HEADER } from './signature.ts'

/** Below Payload's API route. */
export const ROUTE = '/larder/pages'

export const MAX_TAGS_IN_CALL = 1000

/** The signs of the writer's database. A call without them is taken to concern this site. */
export const DATABASE_HEADER = 'x-larder-database'

/** The status for a write that was made to another database. */
export const OTHER_DATABASE = 409

const MAX_BYTES = 32 * 1024

const tagList = z
  .array(z.string().check(z.regex(/^[^,]{1,64}$/)))
  .check(z.maxLength(MAX_TAGS_IN_CALL))

/** Takes the tags of writes that were made in another process. */
export function tagsEndpoint(pagesOf: (runtime: Runtime) => Pages | undefined): Endpoint {
  return {
    method: 'post',
    path: ROUTE,
    async handler(req) {
      const isSigned = checkerOf(req.payload.config.secret, req.headers.get(SIGNATURE_HEADER))
      if (!isSigned) return refuse(401, 'The signature is missing, or its time is a minute off.')
      const bytes = await readBody(req, MAX_BYTES)
      if (!bytes) return refuse(413, `The body is over ${MAX_BYTES} bytes.`)
      const body = new TextDecoder().decode(bytes)
      if (!(await isSigned(body)))
        return refuse(401, "The signature is not from this site's secret.")
      const tags = parseTags(body)
      if (!tags) return refuse(400, 'The body is not a list of tags.')

      const runtime = runtimeOf(req.payload)
      if (runtime && (await isElsewhere(runtime, req.headers.get(DATABASE_HEADER)))) {
        return refuse(OTHER_DATABASE, "The write was made to another database than this site's.")
      }
      // The writer could not reach this store, and pages would be rendered from its old entries.
      if (runtime?.settings.adapter.consistency === 'in-process') await runtime.cache.clear()
      const isDone = await (runtime && pagesOf(runtime))?.revalidate(tags)
      if (!isDone) return refuse(503, 'Larder is disabled here, or Next.js did not take the tags.')
      return new Response(null, { status: 204 })
    },
  }
}

/** Before it refuses, the site asks again, since its database may have been replaced meanwhile. */
async function isElsewhere(runtime: Runtime, header: string | null): Promise<boolean> {
  if (!header) return false
  for (const learn of [originOf, askOrigin]) {
    const origin = await learn(runtime)
    if (!origin || mayBeSame(origin, header.split(' '))) return false
  }
  return true
}

function parseTags(body: string): string[] | undefined {
  try {
    return tagList.parse(JSON.parse(body))
  } catch {
    return undefined
  }
}

/** A body that is left unread would block the next request on the connection. */
function refuse(status: number, message: string): Response {
  return Response.json({ errors: [{ message }] }, { status, headers: { Connection: 'close' } })
}
