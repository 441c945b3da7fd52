import { LRUCache } from 'lru-cache'
import { type Input, MAX_INPUTS } from './request/inputs.ts'

const NONE: readonly Input[] = []

/**
 * Which inputs the responses at each address have depended on. A key names its inputs and their
 * values, and an entry is stored under all that it read, so a wrong guess here only costs a miss.
 */
export class KnownInputs {
  readonly #inputs = new LRUCache<string, readonly Input[]>({
    maxSize: 2_000_000,
    sizeCalculation: (inputs, name) => 150 + name.length + inputs.join().length,
  })

  /** For an address that is new here, its route is the best guess at what other servers stored. */
  guess(route: string, address: string): readonly Input[] {
    return this.#inputs.get(address) ?? this.#inputs.get(route) ?? NONE
  }

  /** Remembers a guess that a hit has shown to be right. */
  confirm(address: string, inputs: readonly Input[]): void {
    if (!this.#inputs.has(address)) this.#inputs.set(address, inputs)
  }

  /** Gives the inputs to store under: those that were read now, or earlier at this address. */
  learn(route: string, address: string, read: readonly Input[], guessed: readonly Input[]) {
    // One visitor's path through a handler may read less than another's, and both need to hit.
    // An earlier input is kept only if it was guessed, since only then was its value taken in time.
    const earlier = this.#inputs.get(address)?.filter((input) => guessed.includes(input)) ?? []
    const all = new Set([...earlier, ...read])
    const inputs = [...(all.size > MAX_INPUTS ? read : all)].sort()
    this.#inputs.set(address, inputs)
    this.#inputs.set(route, inputs)
    return inputs
  }
}
