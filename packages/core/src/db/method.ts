import type { StandardSchemaV1 } from '@standard-schema/spec'
import * as z from 'zod/mini'
import { parseOptions } from '../options/parse-options.ts'
import { option } from '../options/schemas.ts'
import type { DataOf, MutationResult, QueryResult } from './result.ts'

/** Add `db`, and `context` if you use `$with`, to type the `ctx` of every handler. */
// biome-ignore lint/suspicious/noEmptyInterface: users fill it by module augmentation
export interface Register {}

export interface HandlerContext<
  // biome-ignore lint/suspicious/noExplicitAny: a handler is written before the db that it joins
  Db = Register extends { db: infer Registered } ? Registered : any,
  Context = Register extends { context: infer Registered } ? Registered : unknown,
> {
  /** Adds the keys of each call to the method's own, and never reads from the cache. */
  readonly db: Db
  /** What was given to `db.$with`. */
  readonly context: Context | undefined
}

type ArgsSchema = StandardSchemaV1 | undefined
type Checked<Args> = Args extends StandardSchemaV1 ? StandardSchemaV1.InferOutput<Args> : undefined
type Given<Args> = Args extends StandardSchemaV1 ? StandardSchemaV1.InferInput<Args> : undefined
type MethodSignature<Args, Result> = (
  ...args: undefined extends Given<Args> ? [args?: Given<Args>] : [args: Given<Args>]
) => Promise<Result>

interface MethodOptions<Args, Ctx, Returned> {
  /** Any Standard Schema, such as zod's. Without it, the method takes no arguments. */
  args?: Args
  handler(ctx: Ctx, args: Checked<Args>): Returned
}

interface QueryOptions<Args, Ctx, Returned> extends MethodOptions<Args, Ctx, Returned> {
  /** Gives a key that the result depends on, in addition to the key of the call itself. */
  cacheKey?(args: Checked<Args>): string
  /** Seconds that the db's cache keeps a result; 0 means do not cache. */
  ttl?: number | string | undefined
}

interface MutationOptions<Args, Ctx, Returned> extends MethodOptions<Args, Ctx, Returned> {
  /** Lists what the handler changes without `ctx.db`. The default is the whole collection. */
  invalidateKeys?(args: Checked<Args>): string | readonly string[]
  /** Runs the handler's `ctx.db` calls in one transaction of the source. Default `false`. */
  transaction?: boolean | undefined
}

type UntypedContext = HandlerContext<unknown, unknown>
type QueryDefinition = QueryOptions<StandardSchemaV1, UntypedContext, unknown>
type MutationDefinition = MutationOptions<StandardSchemaV1, UntypedContext, unknown>

export type Method<Signature = unknown> = (
  | { readonly kind: 'query'; readonly definition: QueryDefinition }
  | { readonly kind: 'mutation'; readonly definition: MutationDefinition }
) & {
  /** Never set. It carries the method's type to `createDb`. */
  readonly signature?: Signature
}

const shared = {
  args: z.optional(
    z.custom<StandardSchemaV1>(
      (args) => typeof (args as ArgsSchema)?.['~standard']?.validate === 'function',
      'expected a Standard Schema, such as z.object({ id: z.number() })',
    ),
  ),
  handler: option.callback<QueryDefinition['handler']>(),
}

const querySchema = option.object({
  ...shared,
  cacheKey: z.optional(option.callback<QueryDefinition['cacheKey']>()),
  ttl: z.optional(option.seconds()),
})

const mutationSchema = option.object({
  ...shared,
  invalidateKeys: z.optional(option.callback<MutationDefinition['invalidateKeys']>()),
  transaction: z.optional(option.flag()),
})

/**
 * Declares a method that reads. Its result carries the keys of all that its handler called.
 * @example
 * const drafts = query({ handler: (ctx) => ctx.db.posts.find({ where: { draft: true } }) })
 */
export function query<Returned, Args extends ArgsSchema = undefined, Ctx = HandlerContext>(
  options: QueryOptions<Args, Ctx, Returned>,
): NoInfer<Method<MethodSignature<Args, QueryResult<DataOf<Awaited<Returned>>>>>> {
  return { kind: 'query', definition: parseOptions('query', querySchema, options) }
}

/**
 * Declares a method that writes. Its result carries the keys of all that its handler called.
 * @example
 * const purge = mutation({ handler: (ctx) => ctx.db.posts.delete({ where: { spam: true } }) })
 */
export function mutation<Returned, Args extends ArgsSchema = undefined, Ctx = HandlerContext>(
  options: MutationOptions<Args, Ctx, Returned>,
): NoInfer<Method<MethodSignature<Args, MutationResult<DataOf<Awaited<Returned>>>>>> {
  return { kind: 'mutation', definition: parseOptions('mutation', mutationSchema, options) }
}
