import { hash } from '@larder/core/integration'
import type { GenerateKey } from '../../options.ts'
import { type Query, READS, type ReadMethod } from '../methods.ts'
import type { Entity } from '../schema/schema.ts'

const QUERY_KEY = new RegExp(`^([^:*]+:(?:${READS.map(({ name }) => name).join('|')}):)(.+)$`, 's')

/**
 * The name in the store for a query's key, such as `posts:find:where=…`. Its arguments may hold a
 * visitor's secret, so they are hashed. Any other key is given back as it is.
 */
export function toStoredKey(key: string): string {
  const [, operation, args] = QUERY_KEY.exec(key) ?? []
  return args ? operation + hash(args) : key
}

/** Calls `generateKey` in whichever of its two forms it was written. */
export function generateName(
  generateKey: GenerateKey,
  entity: Entity,
  method: ReadMethod,
  query: Query,
): string {
  const operation = method.name
  const args = { ...query, slug: entity.slug }
  // A function's `length` can mislead, so in a template the object turns into the operation's name.
  const single = Object.defineProperty(
    { args, operation, versions: method.table === 'versions' },
    'toString',
    { value: () => operation },
  )
  const generate = generateKey as (first: unknown, args: unknown) => unknown
  const name = generate(generateKey.length >= 2 ? operation : single, args)
  if (typeof name === 'string' && name !== '') return name
  throw new TypeError(`generateKey must return non-empty text, but gave ${typeof name}.`)
}
