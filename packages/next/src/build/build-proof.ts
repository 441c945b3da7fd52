import type { Proofs } from '../proofs/proofs.ts'
import { stampsIn } from '../proofs/stamp-tags.ts'
import { Mark } from '../render/mark.ts'
import type { Scope } from '../upstream/next.ts'
import { outsideRender } from '../upstream/render-state.ts'

/**
 * A host limits a page's tags, so a build gives a page one proof in place of its stamps. Nothing
 * tells when the render ends, so each read that adds a stamp replaces the proof.
 */
export class BuildProof {
  readonly #mark: Mark
  readonly #proofs: Proofs | undefined
  readonly #stampTags = new Set<string>()
  #issuing: Promise<void> | undefined

  /** Without a shared store there are no `proofs`, and the page is marked as unproven. */
  constructor(scope: Scope, proofs: Proofs | undefined) {
    this.#mark = new Mark(scope)
    this.#proofs = proofs
  }

  add(stampTags: readonly string[]): Promise<void> | undefined {
    const known = this.#stampTags.size
    for (const tag of stampTags) this.#stampTags.add(tag)
    const { size } = this.#stampTags
    if (size === known) return this.#issuing

    const issue = async () => {
      // If a later read has added more stamps, its own call issues the proof.
      const stamps = size === this.#stampTags.size ? stampsIn([...this.#stampTags]) : undefined
      const proof = stamps && (await this.#proofs?.issue(stamps, { ofBuild: true }))
      if (proof) this.#mark.set(proof)
      else this.#mark.setUnproven()
    }
    this.#issuing = Promise.resolve(this.#issuing).then(() => outsideRender(issue))
    return this.#issuing
  }
}
