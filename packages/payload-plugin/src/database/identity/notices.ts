import { type Awaitable, isStamp, type StampState } from '@larder/core/adapter'
import { GLOBAL_EPOCH, tagDependency } from '@larder/core/integration'
import { NOTICE } from '../../runtime/store-gate.ts'
import { ANY, type Origin } from './origin.ts'

/**
 * Servers that share a store tell each other which database they are on by notices. A notice is a
 * stamp that no entry depends on, so it outlives `clear()`, and no server can overwrite another's.
 * Its name is part of the stored format, and has a topic and one of an `Origin`'s markers:
 *
 *   production/<marker>   a server in production mode uses the store for this database
 *   development/<marker>  so does one in development mode
 *   apart/<marker>        a server wrote to this database, and did not invalidate the store
 *   version/<label>       servers of this version of the config post notices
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
type AskStamps = (names: string[], ttl?: number) => Awaitable<readonly StampState[] | undefined>

export const tagsOf = (topic: Topic, names: readonly string[]) =>
  names.map((name) => `${NOTICE}${topic}/${name}`)

const stampsOf = (topic: Topic, names: readonly string[]) => tagsOf(topic, names).map(tagDependency)

/** Posts and reads the notices in one store. Each method rejects if the store is down. */
export class Notices {
  readonly #stamps: AskStamps

  constructor(stamps: AskStamps) {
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
    const epoch = here.pop()
    if (!isStamp(anywhere) || matches.includes(ANY) || here.some(isStamp)) return false
    // The global epoch is labelled with its owner's version, which may post no notices.
    return epoch === undefined || this.hasAny('version', [epoch.split('.')[1] ?? ''])
  }

  async #ask(names: string[], ttl?: number): Promise<readonly StampState[]> {
    const stamps = await this.#stamps(names, ttl)
    if (!stamps) throw new Error('The store gave no answer.')
    return stamps
  }
}
