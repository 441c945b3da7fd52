/**
 * Reads a request's body, or gives `undefined` if it has over `maxBytes`. It counts what arrives,
 * since `Content-Length` can be missing or wrong. A body that is too long is read on and dropped up
 * to `drainBytes`, since a client that is cut off while it sends does not see the response.
 *
 * @example
 * const bytes = await readBody(request, 64 * 1024)
 * if (!bytes) return new Response(null, { status: 413, headers: { Connection: 'close' } })
 */
export async function readBody(
  { body }: Partial<Pick<Request, 'body'>>,
  maxBytes: number,
  drainBytes = maxBytes,
): Promise<Uint8Array | undefined> {
  const bytes = new Uint8Array(maxBytes)
  const reader = body?.getReader()
  let length = 0
  while (reader && length <= Math.max(maxBytes, drainBytes)) {
    const { done, value } = await reader.read()
    if (done) break
    if (length + value.length <= maxBytes) bytes.set(value, length)
    length += value.length
  }
  return length <= maxBytes ? bytes.subarray(0, length) : undefined
}
