import { toStampTag } from '../proofs/stamp-tags.ts'
import type { Scope } from '../upstream/next.ts'

let count = 0

/** One place among a render's tags, whose tag is replaced as the render goes on. */
export class Mark {
  readonly #scope: Scope
  /** This tag is unique, so that replacing it never removes that of a `'use cache'` inside. */
  readonly #unproven = toStampTag(`*unproven-${count++}`, '')
  #tag: string | undefined

  constructor(scope: Scope) {
    this.#scope = scope
  }

  /** No cache of Larder's keeps a result that ends with this tag. */
  setUnproven(): void {
    this.set(this.#unproven)
  }

  set(tag: string | undefined): void {
    this.#scope.tags ??= []
    const { tags } = this.#scope
    const at = this.#tag === undefined ? -1 : tags.indexOf(this.#tag)
    if (at >= 0) tags.splice(at, 1)
    if (tag) tags.push(tag)
    this.#tag = tag
  }
}
