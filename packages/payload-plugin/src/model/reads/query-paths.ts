import { isDate } from '@larder/core/integration'
import type { FlattenedField, FlattenedJoinField } from 'payload'
import { getOrInsert } from '../get-or-insert.ts'
import { anyWriteKey, fieldKeys, wholeKey } from '../keys/data-keys.ts'
import { isInRow } from '../schema/field-storage.ts'
import { childrenNamed, type Fields, targetsOf } from '../schema/fields.ts'
import type { Entity, Schema } from '../schema/schema.ts'
import { isRow, type Row } from '../writes/effects.ts'

/** Columns that a table has without a field in the config. */
const IMPLICIT = new Set(['id', '_id', 'blockType', 'relationTo'])

/** A longer path is not followed, so that a visitor's query cannot overflow the stack. */
const MAX_NAMES = 200

const isRecord = (value: unknown): value is Row =>
  isRow(value) && !Array.isArray(value) && !isDate(value)

/** Credentials are forbidden, since a path to one would put it in a key or in distinct values. */
const scopeIn = (targets: readonly Entity[], note: PathScope['note']): PathScope => ({
  fields: targets.flatMap(({ fields }) => fields),
  forbidden: targets.flatMap(({ credentials }) => credentials),
  note,
})

/** The fields among which a path's first name is looked up. */
export interface PathScope {
  readonly fields: Fields
  /** The names that no path may pass through, at any depth. */
  readonly forbidden?: readonly string[]
  /** This is called with the top-level field that each path reads. */
  note(field: string): void
}

/** One path of a query. */
interface Path {
  readonly names: readonly string[]
  /** The operators' values that are a whole `where` on the collection at which the path ends. */
  readonly nested: readonly Row[]
  /**
   * For each position, whether the rest was understood from each field or collection. A path can
   * mean several fields, as when twelve blocks each have a `page` relationship, and without this
   * the work would multiply with every hop.
   */
  readonly followed: Map<FlattenedField | PathScope, boolean>[]
}

/** A list of another collection's documents in each document of a result. */
export interface Join {
  readonly target: Entity
  readonly on: string
  /** The target's top-level fields that it filters or sorts by. */
  readonly fields: readonly string[]
}

/**
 * Follows the paths in a query's filter, sort and joins, such as `author.name`, through the schema.
 * `keys` and `joins` collect what they read in other collections. Each method says whether it
 * understood its input; a query that is not understood must not be cached.
 */
export class QueryPaths {
  readonly keys = new Set<string>()
  readonly joins: Join[] = []
  readonly #schema: Schema
  readonly #crossed = new Set<Entity>()
  /** The scope of each list of collections that a path has entered. */
  readonly #scopes = new Map<string, PathScope>()
  /** Whether each nested `where` was understood in each scope in which it has been tried. */
  readonly #nested = new Map<object, Map<PathScope, boolean>>()
  /** Set once a query has touched a table whose writes are not watched. */
  #reachedUnwatched = false

  constructor(schema: Schema) {
    this.#schema = schema
  }

  where(scope: PathScope, where: unknown): boolean {
    // A global that anyone may read gets its access result, `true`, as its filter.
    if (where === undefined || where === null || where === true) return true
    if (!isRecord(where)) return false
    for (const path in where) {
      const condition = where[path]
      const understood = Array.isArray(condition)
        ? /^(and|or)$/i.test(path) && condition.every((part) => this.where(scope, part))
        : this.path(scope, path, condition)
      if (!understood) return false
    }
    return true
  }

  sort(scope: PathScope, sort: unknown): boolean {
    if (!sort) return true
    if (Array.isArray(sort)) return sort.every((one) => this.sort(scope, one))
    return typeof sort === 'string' && this.path(scope, sort.replace(/^-/, ''))
  }

  path(scope: PathScope, path: string, condition?: unknown): boolean {
    const names = path.replaceAll('__', '.').split('.')
    const nested = isRecord(condition) ? Object.values(condition).flat().filter(isRecord) : []
    return names.length <= MAX_NAMES && this.#start(scope, { names, nested, followed: [] }, 0)
  }

  /** Follows a join field of the result, with the options that the query gives it. */
  join(field: FlattenedJoinField, options: unknown, drafts: boolean): boolean {
    const targets = this.#targetsOf(field)
    if (!targets) return false
    const fields: string[] = []
    for (const target of targets) {
      if (drafts && target.hasDrafts) this.keys.add(anyWriteKey(target, 'versions'))
      this.joins.push({ target, on: field.on, fields })
    }
    const scope = scopeIn(targets, (name) => fields.push(name))
    const { where, sort } = isRecord(options) ? options : ({} as Row)
    const fallbacks = targets.map((target) => target.defaultSort)
    const understood =
      this.where(scope, where) &&
      this.where(scope, field.where) &&
      this.sort(scope, sort) &&
      // Some queries, such as those for drafts, ignore the sort that they are given.
      this.sort(scope, field.defaultSort || fallbacks)
    for (const target of targets) this.allowForSharedTables(target, fields)
    return understood
  }

  /**
   * `names` are the fields that a query filters or sorts its own documents by. On SQL, Payload
   * joins each child table only once. So where a path leads back into the collection, as
   * `parent.title` does, such a field may be read from the related document, and any write can
   * change the result.
   */
  allowForSharedTables(entity: Entity, names: readonly string[]): void {
    const isShared = (field: FlattenedField) => names.includes(field.name) && !isInRow(field)
    if (this.#crossed.has(entity) && entity.fields.some(isShared)) {
      this.keys.add(anyWriteKey(entity, 'main'))
    }
  }

  /** Makes the query depend on every write to the collections that its paths have entered. */
  widen(): void {
    for (const target of this.#crossed) this.keys.add(anyWriteKey(target, 'main'))
  }

  /** Here and below, `at` is the position of the next name to follow. */
  #start(scope: PathScope, path: Path, at: number): boolean {
    const name = path.names[at] as string
    if (scope.forbidden?.some((forbidden) => path.names.includes(forbidden, at))) return false
    scope.note(name === '_id' ? 'id' : name)
    const named = scope.fields.filter((field) => field.name === name)
    return this.#follow(named, path, at)
  }

  /**
   * Several blocks may have a field of this name, and it may also be a locale, so all are tried.
   */
  #follow(named: Fields, path: Path, at: number): boolean {
    const { names } = path
    let understood = at === names.length - 1 && IMPLICIT.has(names[at] as string)
    for (const field of named) {
      const localized = 'localized' in field && field.localized
      if (localized && this.#schema.locales.has(names[at + 1] as string)) {
        understood = this.#descend(field, path, at + 2) || understood
      }
      understood = this.#descend(field, path, at + 1) || understood
    }
    return understood && !this.#reachedUnwatched
  }

  #descend(field: FlattenedField, path: Path, at: number): boolean {
    path.followed[at] ??= new Map()
    return getOrInsert(path.followed[at], field, () => {
      if (field.type === 'join' || field.type === 'relationship' || field.type === 'upload') {
        return this.#cross(field, path, at)
      }
      const name = path.names[at]
      if (name === undefined || field.type === 'json' || field.type === 'richText') return true
      if (field.type !== 'blocks' && !('flattenedFields' in field)) return false
      return this.#follow(childrenNamed(field, name, this.#schema.blocks), path, at)
    })
  }

  #cross(field: FlattenedField, path: Path, at: number): boolean {
    const { names, nested } = path
    const rest = names.slice(at)
    if ('relationTo' in field && Array.isArray(field.relationTo)) {
      const isPart = (name: string) => name === 'value' || name === 'relationTo'
      return rest.length < 2 && [...rest, ...nested.flatMap(Object.keys)].every(isPart)
    }
    if (field.type !== 'join' && rest.length === 0 && nested.length === 0) return true

    const scope = this.#enter(field)
    if (!scope) return false
    const followed = path.followed[at] as Path['followed'][number]
    if (rest.length > 0) return getOrInsert(followed, scope, () => this.#start(scope, path, at))
    return nested.every((where) => {
      const tried = getOrInsert(this.#nested, where, () => new Map())
      return getOrInsert(tried, scope, () => this.where(scope, where))
    })
  }

  #enter(field: FlattenedField): PathScope | undefined {
    const targets = this.#targetsOf(field)
    if (!targets) return undefined
    for (const target of targets) {
      this.#crossed.add(target)
      // A path through a join field also reads its `on` field, and may apply its filter.
      this.keys.add(field.type === 'join' ? anyWriteKey(target, 'main') : wholeKey(target))
    }
    const note = (name: string) => {
      const keys = targets.flatMap((target) => fieldKeys(target, wholeKey(target), [name]))
      for (const key of keys) this.keys.add(key)
    }
    // A segment holds no colon.
    const segments = targets.map(({ segment }) => segment).join(':')
    return getOrInsert(this.#scopes, segments, () => scopeIn(targets, note))
  }

  #targetsOf(field: FlattenedField): Entity[] | undefined {
    const targets = (targetsOf(field) ?? []).map((slug) => this.#schema.collection.get(slug))
    if (targets.every((target): target is Entity => target?.isInternal === false)) return targets
    this.#reachedUnwatched = true
    return undefined
  }
}
