import type { Awaitable, StampState } from '@larder/core/adapter'
import { isStamp } from '@larder/core/adapter'
import { GLOBAL_EPOCH, tagDependency } from '@larder/core/integration'
import { NOTICE } from '../../runtime/store-gate.ts'
import { ANY, type Origin } from './origin.ts'

/**
 * A notice is a stamp that no entry depends on, so it outlives `clear()`, and no server can
 * overwrite another's. The names are part of the stored format.
 *
 *   production/<sign>    a server in production mode uses the store for this database
 *   development/<sign>   so does one in development mode
 *   apart/<sign>         a write to this database was kept from the store
 *   version/<label>      servers of this version leave notices
 */
export type Topic = 'production' | 'development' | 'apart' | 'version'

const DAY_MS = 86_400_000

const LIFETIME_MS = {
  production: DAY_MS,
  development: 90_000,
  apart: 90 * DAY_MS,
  version: 90 * DAY_MS,
}

/** Reads stamps, or claims them if given a lifetime. Gives `undefined` if the store cannot tell. */
type Stamps = (names: string[], ttl?: number) => Awaitable<readonly StampState[] | undefined>

export const tagsOf = (topic: Topic, names: readonly string[]) =>
  names.map((name) => `${NOTICE}${topic}/${name}`)

const stampsOf = (topic: Topic, names: readonly string[]) => tagsOf(topic, names).map(tagDependency)

/** What the users of one store have said of their databases. Each method rejects if it is down. */
export class Notices {
  readonly #stamps: Stamps

  constructor(stamps: Stamps) {
    this.#stamps = stamps
  }

  async post(topic: Topic, names: readonly string[]): Promise<void> {
    const stamps = await this.#ask(stampsOf(topic, names), LIFETIME_MS[topic])
    if (!stamps.every(isStamp)) throw new Error('The store refused a notice.')
  }

  async hasAny(topic: Topic, names: readonly string[]): Promise<boolean> {
    return (await this.#ask(stampsOf(topic, names))).some(isStamp)
  }

  /** Whether production uses this store, and has given notice of other databases alone. */
  async isProductionElsewhere({ matches }: Origin): Promise<boolean> {
    const names = [...stampsOf('production', [...new Set([ANY, ...matches])]), GLOBAL_EPOCH]
    const [anywhere, ...here] = await this.#ask(names)
    const root = here.pop()
    if (!isStamp(anywhere) || matches.includes(ANY) || here.some(isStamp)) return false
    // The root stamp bears the label of its version, which may be a release that leaves no notices.
    return root === undefined || this.hasAny('version', [root.split('.')[1] ?? ''])
  }

  async #ask(names: string[], ttl?: number): Promise<readonly StampState[]> {
    const stamps = await this.#stamps(names, ttl)
    if (!stamps) throw new Error('The store gave no answer.')
    return stamps
  }
}
