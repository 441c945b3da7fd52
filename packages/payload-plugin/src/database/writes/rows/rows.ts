import type { Entity } from '../../../model/schema/schema.ts'
import type { Id, Row } from '../../../model/writes/effects.ts'

/**
 * Postgres's two row locks. A write's rows are read under the one that it is about to take itself:
 * a weaker or a stronger one could bring about a deadlock that the app does not otherwise have.
 */
export type Lock = 'update' | 'no key update'

/**
 * Reads rows past the cache, in a write's transaction if it has one. A method gives `null` for a
 * row that is missing, and `undefined` if it cannot tell.
 */
export interface Rows {
  /**
   * The compared fields of a document, as far as one plain statement gives them. If `data` changes a
   * unique column, the lock is the stronger one.
   */
  document(entity: Entity, id: Id, lock?: Lock, data?: Row): Promise<Row | null | undefined>
  /** The id of the document that a version belongs to. */
  parentOf(entity: Entity, version: Id, lock?: Lock): Promise<unknown>
}
