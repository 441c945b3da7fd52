import { hash } from '@larder/core/integration'
import type { Exchange } from './exchange.ts'
import type { KnownInputs } from './known-inputs.ts'
import type { Framework } from './request/framework.ts'
import { type Inputs, readInput } from './request/inputs.ts'
import { requestText } from './request/properties.ts'

type Keyed = Pick<Exchange, 'request' | 'route' | 'label' | 'detail' | 'keyData'>

/**
 * An address is a hash of all that a response depends on whatever its handler reads. Gives
 * `undefined` if some of that is not plain data.
 */
export function addressOf(exchange: Keyed, framework: Framework, surroundings: string[]) {
  const request = requestText(exchange.request, framework)
  return request && hash(JSON.stringify([exchange.route, exchange.keyData, request, surroundings]))
}

/** An address, with this request's values for the inputs that its handler is thought to read. */
export class ResponseKey {
  inputs: Inputs
  readonly #exchange: Keyed
  readonly #address: string
  readonly #known: KnownInputs

  constructor(exchange: Keyed, address: string, known: KnownInputs, framework: Framework) {
    this.#exchange = exchange
    this.#address = address
    this.#known = known
    const { route, request } = exchange
    const guessed = known.guess(route, address)
    this.inputs = new Map(guessed.map((input) => [input, readInput(request, input, framework)]))
  }

  get text(): string {
    return `${this.#exchange.route}:${this.#id}`
  }

  /** The key as logs and events show it. */
  get label(): string {
    const { label, detail = '' } = this.#exchange
    return `${label}:${detail}~${this.#id}`
  }

  get #id(): string {
    const { inputs } = this
    return inputs.size > 0 ? hash(JSON.stringify([this.#address, ...inputs])) : this.#address
  }

  /** A hit shows that the guess was right, so it is remembered for this address. */
  confirm(): void {
    this.#known.confirm(this.#address, [...this.inputs.keys()])
  }

  /** Replaces the guess by what the handler read, and gives the key to store its response under. */
  correct(read: Inputs): string {
    const values = new Map([...this.inputs, ...read])
    const [used, guessed] = [[...read.keys()], [...this.inputs.keys()]]
    const names = this.#known.learn(this.#exchange.route, this.#address, used, guessed)
    this.inputs = new Map(names.map((name) => [name, values.get(name) ?? null]))
    return this.text
  }
}
