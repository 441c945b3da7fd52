import type { Collection } from './collection.ts'
import type { Scalar } from './data-source.ts'
import type { Method } from './method.ts'
import type { MutationResult, QueryResult } from './result.ts'
import type { Id } from './schema.ts'

/**
 * What `createDb` returns. `Documents` gives the type of each collection's documents by slug, and
 * `Collections` is a union of the types of declared collections.
 */
export type Db<Documents, Collections extends Collection = never, Context = unknown> = {
  readonly [Slug in keyof Documents]: BuiltIn<{
    documents: Documents
    collections: Collections
    slug: Slug
  }> &
    Custom<Extract<Collections, { slug: Slug }>>
} & {
  /**
   * The same db for one user, tenant or locale. The source and the handlers get `context`, which
   * must be plain data, and calls with different contexts never share a first key. On a db that has
   * a context already, an object's fields are merged over it.
   * @example await db.$with({ locale: 'de' }).posts.find()
   */
  $with(context: Context): Db<Documents, Collections, Context>
}

/** The source's types for the declared collections, and a loose one where it has none. */
export type DocumentsOf<Collections extends Collection, Documents> = {
  [Slug in Collections['slug']]: Slug extends keyof Documents
    ? Documents[Slug]
    : { id: Id; [field: string]: unknown }
}

/** One collection, seen within its db. */
interface Place {
  documents: unknown
  collections: unknown
  slug: unknown
}

interface BuiltIn<P extends Place> {
  /**
   * Finds the documents that pass a filter.
   * @example await db.posts.find({ where: { views: { gt: 100 } }, sort: '-views', limit: 10 })
   */
  find<const I extends IncludeArgument<P> = Nothing>(args?: {
    where?: Where<P> | undefined
    sort?: Sort<P> | undefined
    limit?: number | undefined
    /** Counts from 1, and needs a `limit`. */
    page?: number | undefined
    include?: (I & Known<P, I>) | undefined
  }): Promise<QueryResult<Populated<P, I>[]>>

  /**
   * Finds one document, or `null`.
   * @example await db.posts.findById(1, { include: { author: true } })
   */
  findById<const I extends IncludeArgument<P> = Nothing>(
    id: Document<P> extends { id: infer Own } ? Own : Id,
    args?: { include?: (I & Known<P, I>) | undefined },
  ): Promise<QueryResult<Populated<P, I> | null>>

  /**
   * Counts the documents that pass a filter.
   * @example await db.posts.count({ where: { status: 'draft' } })
   */
  count(args?: { where?: Where<P> | undefined }): Promise<QueryResult<number>>

  /**
   * Creates a document.
   * @example await db.posts.create({ data: { title: 'Hello' } })
   */
  create(args: { data: Partial<Document<P>> }): Promise<MutationResult<Document<P>>>

  /**
   * Changes the documents that pass a filter.
   * @example await db.posts.update({ where: { id: 1 }, data: { title: 'Hi' } })
   */
  update(args: {
    where: Where<P>
    data: Partial<Document<P>>
  }): Promise<MutationResult<Document<P>[]>>

  /**
   * Deletes the documents that pass a filter.
   * @example await db.posts.delete({ where: { id: 1 } })
   */
  delete(args: { where: Where<P> }): Promise<MutationResult<Document<P>[]>>
}

type Nothing = Record<never, never>

type Declared<Declaration, Part extends string> = [Declaration] extends [never]
  ? Nothing
  : Declaration extends Record<Part, infer Value>
    ? Value
    : Nothing

type Custom<Declaration, Methods = Declared<Declaration, 'methods'>> = {
  readonly [Name in keyof Methods]: Methods[Name] extends Method<infer Signature>
    ? Signature
    : never
}

type Document<P extends Place> = P['documents'][P['slug'] & keyof P['documents']]

type Links<P extends Place> = Declared<
  Extract<P['collections'], { slug: P['slug'] }>,
  'relationships'
>

interface Target<P extends Place, Name extends keyof Links<P>> {
  documents: P['documents']
  collections: P['collections']
  slug: Links<P>[Name] extends { to: infer Slug } ? Slug : never
}

type Where<P extends Place> = {
  [Name in Exclude<keyof Document<P>, keyof Links<P>>]?: Condition<Document<P>[Name]>
} & { [Name in keyof Links<P>]?: Where<Target<P, Name>> | Condition<Id | null> } & {
  and?: readonly Where<P>[]
  or?: readonly Where<P>[]
  [path: `${string}.${string}`]: Condition<Scalar | null>
}

type Condition<Value> = unknown extends Value ? unknown : Operand<Value> | Operators<Operand<Value>>

/** A field that holds a list is compared by its items. */
type Operand<Value> = Value extends readonly (infer Item)[]
  ? Extract<Item, Scalar>
  : Extract<Value, Scalar | null>

interface Operators<Value> {
  equals?: Value
  not?: Value
  gt?: NonNullable<Value>
  gte?: NonNullable<Value>
  lt?: NonNullable<Value>
  lte?: NonNullable<Value>
  in?: readonly NonNullable<Value>[]
  contains?: [Extract<Value, string>] extends [never] ? never : string
}

type SortField<P extends Place> =
  `${'' | '-'}${(keyof Document<P> & string) | `${string}.${string}`}`
type Sort<P extends Place> = SortField<P> | readonly SortField<P>[]

type IncludeArgument<P extends Place> = {
  [Name in keyof Links<P>]?:
    | boolean
    | {
        where?: Where<Target<P, Name>>
        sort?: Links<P>[Name] extends { via: string } ? Sort<Target<P, Name>> : never
        include?: IncludeArgument<Target<P, Name>>
      }
}

/** Turns away a name that is no relationship, which inference alone would let through. */
type Known<P extends Place, I> = { [Name in Exclude<keyof I, keyof Links<P>>]: never }

/** The names that are surely included, and those that only may be. */
type Surely<I> = { [Name in keyof I]-?: I[Name] extends true | object ? Name : never }[keyof I]
type Maybe<I> = Exclude<
  { [Name in keyof I]-?: I[Name] extends false | undefined ? never : Name }[keyof I],
  Surely<I>
>

type Populated<P extends Place, I> = keyof I extends never
  ? Document<P>
  : { [Name in keyof Document<P> as Exclude<Name, Surely<I>>]: Document<P>[Name] } & {
      [Name in Surely<I> & keyof Links<P>]: Linked<P, Name, I[Name & keyof I]>
    } & { [Name in Maybe<I> & keyof Links<P>]?: Linked<P, Name, Nothing> }

type Linked<
  P extends Place,
  Name extends keyof Links<P>,
  Options,
  One = Populated<Target<P, Name>, Declared<Options, 'include'>>,
> = Links<P>[Name] extends { via: string } | { many: true } ? One[] : One | null
