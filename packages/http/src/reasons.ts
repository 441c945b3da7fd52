import type { Explanation } from '@larder/core/integration'

const ONE_CLIENT = 'The response is for one client. If it is not, leave that header out.'
const SINGLE = 'Read single headers instead.'
const IGNORE = 'If that changes no response to a visitor, see ignoreHeaders.'

/**
 * Why a response was not stored, as the `detail` of its `Cache-Status` header gives it. A `…` stands
 * for a part that varies. Any other detail is in the core's `CORE_REASONS`, or in the table of the
 * framework's integration, such as `RESPONSE_REASONS` for Payload.
 *
 * @example
 * const [meaning, advice] = HTTP_REASONS['sets a cookie']
 */
export const HTTP_REASONS = {
  // What the response says of itself. See `response-cache.ts`.
  error: ['The handler threw an error', 'Look for the error in the log.'],
  'status …': ['The status is not 200', 'Expected: only a 200 is stored.'],
  'sets a cookie': ['The response sets a cookie', ONE_CLIENT],
  'Vary: *': ['The response varies on everything', ONE_CLIENT],
  'Cache-Control': [
    'Its headers give it no lifetime in a shared cache, or have an unknown directive',
    'Check its Cache-Control, CDN-Cache-Control, Expires and Pragma.',
  ],
  'not JSON': ['The body is not JSON, or is compressed', 'Change the body outside the cache.'],
  aborted: ['The visitor left before the response was made', 'Expected now and then.'],

  // What cannot go into a key. See `request/`.
  'too large or not plain data': [
    'Data that is in every key, such as req.context, holds a function or an instance of a class',
    'Put that on the request instead, where it counts only if it is read.',
  ],
  'read every header': ['The handler iterated or copied the headers', SINGLE],
  'read too much of the request': ['The handler read over 32 parts of the request', 'Read fewer.'],
  'read req.…': ['The handler read a part of the request that is not plain data', SINGLE],
  'read an AsyncLocalStorage': [
    'The handler read a storage that holds a function or an instance of a class',
    'Keep plain data in it, or see ignoreAsyncStorage.',
  ],
  'cannot watch the request': [
    'Larder could not tell what was read of the request',
    'Hand on the request and its headers as they came, neither frozen nor replaced.',
  ],
  'an auth strategy: …': ['An auth strategy read what cannot go into a key', IGNORE],
  'an auth strategy read data that is not JSON': [
    'An auth strategy made a query whose result cannot go into a key',
    'Have it select plain data.',
  ],
} as const satisfies Record<string, Explanation>

export type HttpReason =
  | Exclude<keyof typeof HTTP_REASONS, `${string}…`>
  | `status ${number}`
  | `read req.${string}`
  | `an auth strategy: ${string}`
