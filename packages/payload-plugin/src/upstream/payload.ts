/* All that Larder assumes of Payload beyond its public API. */

import type { Assumption, Check } from '@larder/core/integration'
import {
  type Config,
  executeAuthStrategies,
  getDataLoader,
  type Payload,
  type PayloadRequest,
  type SanitizedConfig,
  sanitizeConfig,
} from 'payload'
import { MIGRATIONS, READS, WRITES } from '../model/methods.ts'
import { CREDENTIALS } from '../model/schema/credentials.ts'

const SOURCE = 'https://github.com/payloadcms/payload/blob/v3.90.2/packages/payload/src'

type DataLoader = PayloadRequest['payloadDataLoader']

interface LoaderProbe {
  divide(loader: DataLoader): void
  /** Runs some work as a computation that no other call is a part of. */
  inNewScope<T>(work: () => T): T
}

/** What a loader can do. Any other method might remember documents somewhere else. */
const LOADER_METHODS = ['clear', 'clearAll', 'constructor', 'find', 'load', 'loadMany', 'prime']

/** Otherwise a document could reach a computation or a page without a read inside it. */
export const DATA_LOADER: Check<LoaderProbe> = {
  upstream: 'Payload',
  claim: "a request's data loader remembers documents only in load and find",
  source: `${SOURCE}/collections/dataloader.ts`,
  turnsOff: ['computations', 'responses', 'pages'],
  holds({ divide, inNewScope }) {
    const loader = getDataLoader({ payload: { find: async () => ({}) } } as never)
    divide(loader)
    const methods = [loader, Object.getPrototypeOf(loader)]
      .flatMap((owner) => Object.getOwnPropertyNames(owner))
      .filter((name) => !name.startsWith('_') && typeof Reflect.get(loader, name) === 'function')
    if (!methods.every((name) => LOADER_METHODS.includes(name))) return false
    if (!Object.hasOwn(loader, '_batchLoadFn')) return false

    Reflect.set(loader, '_batchLoadFn', async (keys: unknown[]) => keys)
    const calls: (() => unknown)[] = [
      () => loader.load('key'),
      () => loader.find({ collection: 'any' }),
    ]
    return calls.every((call) => new Set([inNewScope(call), inNewScope(call)]).size === 2)
  },
}

/** Otherwise uncommitted rows would be stored, and writes invalidated before their commit. */
export const SESSIONS: Assumption = {
  upstream: 'Payload',
  claim: 'the database adapter keeps each open transaction in db.sessions, under its id',
  source: `${SOURCE}/database/types.ts`,
  turnsOff: ['queries', 'computations', 'responses'],
  fallback: 'Nothing is cached here, and the end of each transaction invalidates everything.',
}

interface StrategyProbe {
  watch(payload: Payload): void
  isAuthenticating(): boolean
}

/** Otherwise a strategy's reads would be cached, and a key that was revoked could still work. */
export const STRATEGIES: Check<StrategyProbe, Promise<boolean>> = {
  upstream: 'Payload',
  claim: 'Payload authenticates by calling each strategy in payload.authStrategies',
  source: `${SOURCE}/auth/executeAuthStrategies.ts`,
  turnsOff: ['queries', 'computations', 'responses'],
  async holds({ watch, isAuthenticating }) {
    let isNoticed = false
    const authenticate = () => {
      isNoticed = isAuthenticating()
      return { user: null }
    }
    // It has no config, so none of the app's strategies can be reached through it.
    const payload = { logger: { error() {} } } as unknown as Payload
    watch(payload)
    payload.authStrategies = [{ name: 'larder-check', authenticate }]
    await executeAuthStrategies({ headers: new Headers(), payload })
    return isNoticed
  },
}

export const OPERATIONS: Assumption = {
  upstream: 'Payload',
  claim: 'it knows the name of each operation that hooks are told of',
  source: `${SOURCE}/collections/config/types.ts`,
  turnsOff: [],
  fallback: 'Any other counts as a write, so the rest of its request reads from the database.',
}

const READ_OPERATIONS = new Set([
  'count',
  'countVersions',
  'find',
  'findByID',
  'findDistinct',
  'findVersionByID',
  'findVersions',
  'read',
  'readDistinct',
])

const WRITE_OPERATIONS = new Set([
  'autosave',
  'create',
  'delete',
  'deleteByID',
  'forgotPassword',
  'login',
  'refresh',
  'resetPassword',
  'restoreVersion',
  'unlock',
  'update',
  'updateByID',
])

export function kindOfOperation(name: string): 'read' | 'write' | undefined {
  if (READ_OPERATIONS.has(name)) return 'read'
  return WRITE_OPERATIONS.has(name) ? 'write' : undefined
}

export const AUTH_FIELDS: Assumption = {
  upstream: 'Payload',
  claim: 'it knows each field that Payload adds to an auth collection',
  source: `${SOURCE}/auth/getAuthFields.ts`,
  turnsOff: [],
  fallback: 'Any other counts as a credential, and stays out of the store.',
}

export const AUTH_FIELDS_LISTED: Assumption = {
  upstream: 'Payload',
  claim: 'sanitizeConfig adds the fields of an auth collection',
  source: `${SOURCE}/collections/config/sanitize.ts`,
  turnsOff: ['queries', 'computations', 'responses'],
}

/** The fields of Payload's that hold no secret. Those that are `hidden` count as secret anyway. */
const OPEN_AUTH_FIELDS = ['_verified', 'email', 'enableAPIKey', 'username']

/**
 * The stored fields that Payload adds to each auth collection and that Larder does not know. The
 * finished config does not say whose a field is, so Payload is given the collections with none.
 */
export async function unknownAuthFields(config: SanitizedConfig): Promise<Map<string, string[]>> {
  const bare = config.collections
    .filter(({ auth }) => auth)
    .map(({ slug, auth }) => ({ slug, auth: { ...auth }, fields: [], timestamps: false }))
  const { collections } = await sanitizeConfig({
    collections: bare.map((collection) => ({ ...collection })),
    db: { defaultIDType: config.db.defaultIDType },
  } as unknown as Config)
  const known = [...CREDENTIALS, ...OPEN_AUTH_FIELDS]
  const unknown = new Map<string, string[]>()
  for (const { slug, flattenedFields } of collections) {
    if (!bare.some((collection) => collection.slug === slug)) continue
    const names = flattenedFields
      .filter((field) => !field.hidden && !('virtual' in field && field.virtual))
      .map((field) => field.name)
      .filter((name) => !known.includes(name))
    if (names.length > 0) unknown.set(slug, names)
  }
  return unknown
}

export const ADAPTER_METHODS: Assumption = {
  upstream: 'Payload',
  claim: 'it knows each method of the database adapter',
  source: `${SOURCE}/database/types.ts`,
  turnsOff: [],
  fallback: 'Any other may write, so each call of one invalidates everything.',
  cure: "If the method is the app's own, make it a function outside the adapter.",
}

/** Every function on one of Payload's adapters. */
const ADAPTER_FUNCTIONS = new Set([
  ...[...READS, ...WRITES].map(({ name }) => name),
  ...MIGRATIONS,
  ...['init', 'connect', 'destroy', 'beginTransaction', 'commitTransaction', 'rollbackTransaction'],
  // These read or write Payload's own collections, which are never cached.
  ...['findDocumentLocks', 'migrateStatus', 'updateJobs'],
  // These touch no rows.
  ...['convertPathToJSONTraversal', 'createDatabase', 'createExtensions', 'createJSONQuery'],
  ...['createMigration', 'generateSchema', 'requireDrizzleKit'],
  ...['rejectInitializing', 'resolveInitializing'],
  // These send raw SQL, which is watched at the driver.
  ...['countDistinct', 'deleteWhere', 'execute', 'insert'],
  // These are options and handles that happen to be functions.
  ...['afterCreateConnection', 'afterOpenConnection', 'client', 'constructor', 'globals', 'pool'],
])

/** The names of an adapter's methods that Larder does not know, those of its class included. */
export function unknownMethodsOf(db: object): string[] {
  const names = new Set<string>()
  for (let on = db; on && Object.getPrototypeOf(on); on = Object.getPrototypeOf(on)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(on))) {
      if (typeof value === 'function' && !ADAPTER_FUNCTIONS.has(name)) names.add(name)
    }
  }
  return [...names]
}

export const OWN_COLLECTIONS: Assumption = {
  upstream: 'Payload',
  claim: 'it knows each collection and global that Payload keeps for itself',
  source: `${SOURCE}/config/sanitize.ts`,
  turnsOff: [],
  fallback: 'Any other whose slug begins with "payload-" is cached only if it is listed by name.',
}

/** Payload's, but with content that editors manage like any other. */
const CONTENT_SLUGS = ['payload-folders', 'payload-mcp-api-keys']

/** Locks, queues and the like decide what is written next, and must not be read from a cache. */
export function mayBePayloadsOwn(slug: string): boolean {
  return slug.startsWith('payload-') && !CONTENT_SLUGS.includes(slug)
}
