import { readBody } from '@larder/http'
import type { PayloadRequest } from 'payload'
import { Refusal } from './refusal.ts'

const MAX_BYTES = 64 * 1024
const MAX_DRAINED_BYTES = 4 * 1024 * 1024

export async function readJsonBody(req: PayloadRequest): Promise<unknown> {
  // Payload takes its cookie from any origin unless `csrf` is set. A page elsewhere can send this
  // type only after a preflight, which the `cors` option decides.
  if (!/^application\/json\s*(;|$)/i.test(req.headers.get('content-type') ?? '')) {
    throw new Refusal(415, 'Send the body with the header Content-Type: application/json.')
  }
  const bytes = await readBody(req, MAX_BYTES, MAX_DRAINED_BYTES)
  if (!bytes) {
    const message = `The body is over ${MAX_BYTES} bytes. Split it into several requests.`
    // A body that is left half read would block the next request on this connection.
    throw new Refusal(413, message, { Connection: 'close' })
  }
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes))
  } catch {
    throw new Refusal(400, 'The body is not valid JSON in UTF-8.')
  }
}
