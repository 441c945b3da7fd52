import { hash } from '@larder/core/integration'
import type { Exchange } from './exchange.ts'
import type { KnownInputs } from './known-inputs.ts'
import { requestText } from './request/additions.ts'
import { type Inputs, readInput } from './request/inputs.ts'

/** All that every response depends on, or `undefined` if that cannot be put into words. */
export function addressOf({ req, route, question }: Exchange, circumstances: string[]) {
  const request = requestText(req)
  return request && hash(JSON.stringify([route, question, request, circumstances]))
}

/** An address, with this request's values for the inputs that its response is thought to read. */
export class ResponseKey {
  inputs: Inputs
  readonly #exchange: Exchange
  readonly #address: string
  readonly #known: KnownInputs

  constructor(exchange: Exchange, address: string, known: KnownInputs) {
    this.#exchange = exchange
    this.#address = address
    this.#known = known
    const guessed = known.guess(exchange.route, address)
    this.inputs = new Map(guessed.map((input) => [input, readInput(exchange.req, input)]))
  }

  get text(): string {
    return `${this.#exchange.route}:${this.#id}`
  }

  /** The key as logs and events show it. */
  get label(): string {
    const { label, detail } = this.#exchange
    return `${label}:${detail}~${this.#id}`
  }

  get #id(): string {
    const { inputs } = this
    return inputs.size > 0 ? hash(JSON.stringify([this.#address, ...inputs])) : this.#address
  }

  /** After a hit. */
  confirm(): void {
    this.#known.confirm(this.#address, [...this.inputs.keys()])
  }

  /** After a computation. Gives the text to store its result under. */
  correct(read: Inputs): string {
    const values = new Map([...this.inputs, ...read])
    const [used, guessed] = [[...read.keys()], [...this.inputs.keys()]]
    const names = this.#known.learn(this.#exchange.route, this.#address, used, guessed)
    this.inputs = new Map(names.map((name) => [name, values.get(name) ?? null]))
    return this.text
  }
}
