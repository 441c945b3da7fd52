type NameList = readonly string[]

/** Below this, a second round trip for a few misses costs less than a script for every hit. */
const NEAR_MS = 0.5

/** The stamps of an entry in the engine's L1, and their keys in Redis. */
export interface StampCheck {
  readonly keys: NameList
  readonly stamps: NameList
  /** How many changes this process knew of when the stamps were last found current. */
  currentAt: number
}

/**
 * Chooses how to check the stamps of an entry in the engine's L1. A plain `MGET` is the cheapest
 * hit, but if a stamp has changed, the claim takes a second round trip. A script does both in one,
 * for several times the work. So `MGET` is chosen if Redis is near and the entry has been found
 * current since the last change that this process knows of. The choice never affects an answer.
 */
export class CheckPlan {
  readonly #keyOf: (dependency: string) => string
  /** The engine asks with the same list of stamps for as long as it keeps an entry. */
  readonly #checks = new WeakMap<NameList, StampCheck>()
  changes = 0
  #near = false

  constructor(keyOf: (dependency: string) => string) {
    this.#keyOf = keyOf
  }

  checkOf(dependencies: NameList, stamps: NameList): StampCheck {
    const known = this.#checks.get(stamps)
    if (known) return known
    const check = { keys: dependencies.map(this.#keyOf), stamps, currentAt: -1 }
    this.#checks.set(stamps, check)
    return check
  }

  isLikelyCurrent(check: StampCheck): boolean {
    return this.#near && check.currentAt === this.changes
  }

  /** Takes the time of a whole round trip. Slow ones prove nothing: the process may be busy. */
  measured(ms: number): void {
    this.#near ||= ms < NEAR_MS
  }
}
