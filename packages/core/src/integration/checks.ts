/** What a failed check can turn off. */
export type Feature = 'queries' | 'computations' | 'responses' | 'pages'

/** Something that Larder relies on, and that another project's public API does not promise. */
export interface Assumption {
  readonly upstream: 'Payload' | 'Drizzle' | 'Mongoose' | 'Next.js'
  /** Completes the sentence "Larder assumes that …". */
  readonly claim: string
  /** A link to the code that makes it true. */
  readonly source: string
  /** What caches nothing once it has failed. */
  readonly turnsOff: readonly Feature[]
  /** What happens after a failure, where it is enough to treat one case with more care. */
  readonly fallback?: string
  /** What the user can do, besides changing releases. */
  readonly cure?: string
}

/** An assumption with its test. A test that throws has failed. */
export interface Check<Subject, Verdict = boolean> extends Assumption {
  holds(subject: Subject): Verdict
}

const CONSEQUENCES: Record<Feature, string> = {
  queries: 'No query is cached.',
  computations: 'No remembered result is cached.',
  responses: 'No response is cached.',
  pages: 'Pages that read Payload are rendered again after a second, or any write.',
}

/**
 * Runs checks, remembers which features they have turned off, and logs each failure once.
 *
 * @example
 * const checks = new Checks(console.warn)
 * checks.runOnce({ ...assumption, holds: (pool) => 'query' in pool }, pool)
 * if (checks.isOff('queries')) return load()
 */
export class Checks {
  readonly #warn: (line: string) => void
  readonly #off = new Set<Feature>()
  /** These two hold claims, since a bundler may make several copies of an assumption. */
  readonly #tested = new Set<string>()
  readonly #logged = new Set<string>()

  constructor(warn: (line: string) => void) {
    this.#warn = warn
  }

  isOff(feature: Feature): boolean {
    return this.#off.has(feature)
  }

  run<Subject>(check: Check<Subject>, subject: Subject): boolean {
    try {
      return check.holds(subject) || this.fail(check)
    } catch {
      return this.fail(check)
    }
  }

  /** For what cannot change while the process runs. */
  runOnce<Subject>(check: Check<Subject>, subject: Subject): void {
    if (this.#tested.has(check.claim)) return
    this.#tested.add(check.claim)
    this.run(check, subject)
  }

  async runAsync<Subject>(
    check: Check<Subject, Promise<boolean>>,
    subject: Subject,
  ): Promise<boolean> {
    return (await check.holds(subject).catch(() => false)) || this.fail(check)
  }

  /** `found` names what was not expected. Only the first is logged, since apps can make up names. */
  fail(assumption: Assumption, found?: string): false {
    const { upstream, claim, source, turnsOff, fallback, cure } = assumption
    for (const feature of turnsOff) this.#off.add(feature)
    if (this.#logged.has(claim)) return false
    this.#logged.add(claim)
    const sentences = [
      `Larder assumes that ${claim}, and found ${found ?? 'that this is not so'}.`,
      fallback ?? turnsOff.map((feature) => CONSEQUENCES[feature]).join(' '),
      `Upgrade Larder, or go back to an earlier release of ${upstream}.`,
      cure,
      `See ${source}`,
    ]
    this.#warn(sentences.filter(Boolean).join(' '))
    return false
  }
}
