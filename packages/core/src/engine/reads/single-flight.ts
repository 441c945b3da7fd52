import { Waiters } from '../waiters.ts'

/** `snapshot` is for copying, never for handing out. Without one, each caller loads for itself. */
export type Outcome =
  | { error: unknown }
  | { unshared: true }
  | { cost: number; snapshot: { value: unknown }; expiresAt: number }

/** A load that others may wait for, if they see the stamps that it began under. */
export class Flight {
  /** Missing until a caller has its stamps and begins the load. */
  signature: string | undefined
  readonly #patienceMs: number
  readonly #waiters = new Waiters()
  #outcome: Outcome | undefined
  #touchedAt = performance.now()

  constructor(patienceMs: number) {
    this.#patienceMs = patienceMs
  }

  /** On Workers a load can vanish with its request, so age decides, not a `finally`. */
  get overdue(): boolean {
    return performance.now() - this.#touchedAt >= this.#patienceMs
  }

  get landed(): boolean {
    return this.#outcome !== undefined
  }

  begin(signature: string): void {
    this.signature = signature
    this.#touchedAt = performance.now()
  }

  land(outcome: Outcome): void {
    if (this.#outcome) return
    this.#outcome = outcome
    this.#touchedAt = performance.now()
    this.#waiters.wakeAll()
  }

  /** True for one caller each time patience runs out. That caller should load too. */
  takeOver(): boolean {
    if (this.landed || !this.overdue) return false
    this.#touchedAt = performance.now()
    return true
  }

  /** Waits for whichever load lands first. Gives `undefined` to a caller that has to take over. */
  async follow(): Promise<Outcome | undefined> {
    while (!this.#outcome) {
      if (this.takeOver()) return undefined
      await this.#waiters.wait(this.#touchedAt + this.#patienceMs - performance.now())
    }
    return this.#outcome
  }
}

/** The newest flight for each slot. */
export class Flights {
  readonly #patienceMs: number
  readonly #bySlot = new Map<string, Flight>()

  constructor(patienceMs: number) {
    this.#patienceMs = patienceMs
  }

  /** A caller takes this before its lookup, which may overtake the entry that the flight stores. */
  find(slot: string): Flight | undefined {
    return this.#bySlot.size > 0 ? this.#get(slot) : undefined
  }

  /**
   * The slot's flight, or else a blank one for its next load. A caller takes it before claiming its
   * stamps, since a load can begin, land and leave while the claim is on its way.
   */
  expect(slot: string): Flight {
    return this.#get(slot) ?? this.#put(slot, new Flight(this.#patienceMs))
  }

  /** A flight that began under the caller's stamps, or else one for the caller to lead. */
  join(
    slot: string,
    signature: string,
    ...earlier: (Flight | undefined)[]
  ): { flight: Flight; leads: boolean } {
    const known = [this.#get(slot), ...earlier]
    const shared = known.find((one) => one?.signature === signature)
    if (shared) return { flight: shared, leads: false }
    const flight = known.find((one) => one && !one.signature) ?? new Flight(this.#patienceMs)
    flight.begin(signature)
    return { flight: this.#put(slot, flight), leads: true }
  }

  end(slot: string, flight: Flight): void {
    if (this.#bySlot.get(slot) === flight) this.#bySlot.delete(slot)
  }

  #get(slot: string): Flight | undefined {
    const flight = this.#bySlot.get(slot)
    return flight?.landed && flight.overdue ? undefined : flight
  }

  #put(slot: string, flight: Flight): Flight {
    for (const [oldSlot, old] of this.#bySlot) {
      if (!old.overdue) break
      this.#bySlot.delete(oldSlot)
    }
    this.#bySlot.delete(slot)
    this.#bySlot.set(slot, flight)
    return flight
  }
}
