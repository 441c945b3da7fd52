import type { Explanation } from '@larder/core/integration'

const UNSEEN = 'Read req.headers instead.'
const OUTSIDE = 'Put your own code around cacheGraphQL, and only GRAPHQL_POST(config) inside it.'

/** Payload's own reasons not to store a response. The general ones are in `HTTP_REASONS`. */
export const RESPONSE_REASONS = {
  'signed in': [
    'The request has a user, from a token, an API key, autoLogin or a custom strategy',
    "Expected: only visitors' responses are stored.",
  ],
  'not listed': ['The collection or global is not listed', 'List it in the options.'],
  'responses: false': [
    'It read a collection or global that has responses: false',
    'Take that option out if a hit may skip its hooks.',
  ],
  'an auth strategy set headers': [
    'An auth strategy set response headers, which are for one client',
    'Set none for a visitor.',
  ],

  // Next.js
  'draft mode': ["A hook found Next.js's draft mode on", 'Expected in a preview.'],
  'cannot watch next/headers': ['Larder could not tell what was read of next/headers', UNSEEN],
  'read next/headers in a staged render': ['Larder cannot follow reads in such a render', UNSEEN],

  // GraphQL
  'not a query': ['The request is not one valid GraphQL query in JSON', 'Expected for a mutation.'],
  errors: ['The GraphQL result has errors', 'Look at the errors in the response.'],
  'payload.extensions': [
    'payload.extensions is set, and may change any result',
    'Take it out to have GraphQL responses stored.',
  ],
  "not Payload's handler": ['The handler answered from a copy of the request', OUTSIDE],
  'an auth strategy gave two results': [
    'The request was changed inside cacheGraphQL, and the auth strategies then gave another result',
    OUTSIDE,
  ],
} as const satisfies Record<string, Explanation>

export type ResponseReason = keyof typeof RESPONSE_REASONS
