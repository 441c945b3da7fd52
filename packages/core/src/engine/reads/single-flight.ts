import { Waiters } from '../waiters.ts'

/** Each caller gets a copy of `snapshot`. If the value is `unshared`, each loads for itself. */
type SharedResult =
  | { error: unknown }
  | { unshared: true }
  | { cost: number; snapshot: { value: unknown }; expiresAt: number }

/** A load that others may wait for, if they see the stamps that it began under. */
export class SharedLoad {
  /** Identifies those stamps. It is missing until a caller has claimed them and begins the load. */
  signature: string | undefined
  readonly #patienceMs: number
  readonly #waiters = new Waiters()
  #result: SharedResult | undefined
  #touchedAt = performance.now()

  constructor(patienceMs: number) {
    this.#patienceMs = patienceMs
  }

  /** This goes by age, since on Workers a load can vanish with its request, past any `finally`. */
  get overdue(): boolean {
    return performance.now() - this.#touchedAt >= this.#patienceMs
  }

  get settled(): boolean {
    return this.#result !== undefined
  }

  begin(signature: string): void {
    this.signature = signature
    this.#touchedAt = performance.now()
  }

  settle(result: SharedResult): void {
    if (this.#result) return
    this.#result = result
    this.#touchedAt = performance.now()
    this.#waiters.wakeAll()
  }

  /** Is true for one caller each time the load becomes overdue. That caller should load too. */
  takeOver(): boolean {
    if (this.settled || !this.overdue) return false
    this.#touchedAt = performance.now()
    return true
  }

  /** Waits for the first result. Gives `undefined` to a caller that has to take over the load. */
  async follow(): Promise<SharedResult | undefined> {
    while (!this.#result) {
      if (this.takeOver()) return undefined
      await this.#waiters.wait(this.#touchedAt + this.#patienceMs - performance.now())
    }
    return this.#result
  }
}

/**
 * Lets concurrent misses of one slot share a load and its value. That is safe because the stamps of
 * a load are known before it begins. A computation's are not: see `RunningComputations`.
 */
export class SingleFlight {
  readonly #patienceMs: number
  readonly #bySlot = new Map<string, SharedLoad>()

  constructor(patienceMs: number) {
    this.#patienceMs = patienceMs
  }

  /** Call this before a lookup, which may reach the store before the load stores its entry. */
  find(slot: string): SharedLoad | undefined {
    return this.#bySlot.size > 0 ? this.#get(slot) : undefined
  }

  /**
   * Gives the slot's load, or a blank one for its next. Call this before claiming stamps, since a
   * load can begin and end while the claim is on its way.
   */
  expect(slot: string): SharedLoad {
    return this.#get(slot) ?? this.#put(slot, new SharedLoad(this.#patienceMs))
  }

  /** Gives a load that began under the caller's stamps, or else a new one for the caller to run. */
  join(
    slot: string,
    signature: string,
    ...earlier: (SharedLoad | undefined)[]
  ): { shared: SharedLoad; leads: boolean } {
    const known = [this.#get(slot), ...earlier]
    const same = known.find((one) => one?.signature === signature)
    if (same) return { shared: same, leads: false }
    const shared = known.find((one) => one && !one.signature) ?? new SharedLoad(this.#patienceMs)
    shared.begin(signature)
    return { shared: this.#put(slot, shared), leads: true }
  }

  end(slot: string, shared: SharedLoad): void {
    if (this.#bySlot.get(slot) === shared) this.#bySlot.delete(slot)
  }

  #get(slot: string): SharedLoad | undefined {
    const shared = this.#bySlot.get(slot)
    return shared?.settled && shared.overdue ? undefined : shared
  }

  #put(slot: string, shared: SharedLoad): SharedLoad {
    for (const [oldSlot, old] of this.#bySlot) {
      if (!old.overdue) break
      this.#bySlot.delete(oldSlot)
    }
    this.#bySlot.delete(slot)
    this.#bySlot.set(slot, shared)
    return shared
  }
}
