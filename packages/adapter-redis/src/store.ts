import {
  decodeEntry,
  type Entry,
  encodeEntry,
  type Finding,
  HELD,
  parseStamp,
  type Reading,
  type StampState,
  type Store,
  type StoreContext,
} from '@larder/core/adapter'
import { CheckPlan, type StampCheck } from './check-plan.ts'
import { isRefusal } from './errors.ts'
import { toMessage } from './messages.ts'
import * as lua from './scripts.ts'
import { shareReads } from './share-reads.ts'
import type { Wire } from './wire.ts'
import { WriteCheck } from './write-check.ts'

interface StoreOptions {
  /** Whether to offer `readAndClaim`. It makes a hit a script, which a replica cannot answer. */
  readonly claimsOnRead?: boolean
  readonly compress?: (text: string) => string
  readonly decompress?: (text: string) => string
}

type NameList = readonly string[]

type Terms = Parameters<NonNullable<Store['readAndClaim']>>[2]

/** The adapter contract in Redis commands, for any client. */
export function openStore(wire: Wire, context: StoreContext, options: StoreOptions = {}): Store {
  const { claimsOnRead, compress = String, decompress = String } = options
  const { names } = wire
  const plan = new CheckPlan(names.stamp)
  const writes = new WriteCheck()
  let canPublish = true

  /** Reads keys, and fails if Redis turns out to refuse writes. */
  function get(keys: NameList): Promise<unknown[]> {
    if (!writes.isDue) return wire.get(keys)
    if (wire.tryWrite && (wire.sharded || !claimsOnRead)) {
      return writes.beside(wire.get(keys), wire.tryWrite)
    }
    return writes.by(() => wire.run(lua.GET_AND_WRITE, keys, []))
  }

  /** Runs a script that claims, and fails likewise. With shards, each has to be tried by itself. */
  function runClaim(script: string, keys: NameList, args: NameList): Promise<unknown[]> {
    if (!writes.isDue) return wire.run(script, keys, args)
    if (wire.tryWrite && wire.sharded) {
      return writes.beside(wire.run(script, keys, args), wire.tryWrite)
    }
    return writes.by(() => wire.run(script, keys, [...args, lua.WITH_WRITE]))
  }

  function inBatches<T>(list: NameList, send: (batch: NameList) => Promise<T>): Promise<T[]> {
    return Promise.all(wire.sharded ? list.map((name) => send([name])) : [send(list)])
  }

  function refused(error: unknown): undefined {
    if (!isRefusal(error)) throw error
    context.report(error)
  }

  function toEntry(reply: unknown): Entry | undefined {
    if (reply === null) return undefined
    const entry = typeof reply === 'string' ? decodeEntry(decompress(reply)) : undefined
    if (!entry) context.report(new Error('Redis: An entry was unreadable and counts as a miss.'))
    return entry
  }

  async function read(key: string | undefined, dependencies: NameList): Promise<Reading> {
    const keys = dependencies.map(names.stamp)
    if (key !== undefined) keys.push(names.entry(key))
    const replies = await get(keys)
    const entry = key === undefined ? undefined : toEntry(replies.pop())
    return { entry, stamps: replies.map(toStamp) }
  }

  async function claim(dependencies: NameList, ttl: number): Promise<StampState[]> {
    const keys = dependencies.map(names.stamp)
    const replies = await runClaim(lua.CLAIM, keys, [context.newStamp(), `${ttl}`]).catch(refused)
    // Upstash turns the whole script away, though the stamps that exist are still good.
    if (!replies) return (await get(keys)).map(toStamp)
    return toClaimed(replies, dependencies.length)
  }

  function toClaimed(replies: readonly unknown[], count: number): StampState[] {
    if (replies[count]) context.report(new Error(`Redis: ${replies[count]}`))
    return replies.slice(0, count).map(parseStamp)
  }

  async function claimAll(dependencies: NameList, ttl: number): Promise<StampState[]> {
    return (await inBatches(dependencies, (batch) => claim(batch, ttl))).flat()
  }

  async function readAndClaim(key: string | undefined, dependencies: NameList, terms: Terms) {
    const { known, claim } = terms
    const inOneScript = claim && !wire.sharded
    let check = known && plan.checkOf(dependencies, known)
    if (check && (!inOneScript || plan.isLikelyCurrent(check))) {
      const { keys, stamps } = check
      if ((await get(keys)).every((stamp, i) => stamp === stamps[i])) return 'unchanged'
      plan.changes++
      check = undefined
    }
    if (inOneScript) return findByScript(key, dependencies, claim, check)
    return find(key, dependencies, claim)
  }

  async function findByScript(
    key: string | undefined,
    dependencies: NameList,
    { ttl, spare }: NonNullable<Terms['claim']>,
    check: StampCheck | undefined,
  ): Promise<Finding | 'unchanged'> {
    const keys = check?.keys ?? dependencies.map(names.stamp)
    const count = keys.length + spare.length
    const { changes } = plan
    const sentAt = performance.now()
    const replies = await runClaim(
      lua.READ_AND_CLAIM,
      keys.concat(spare.map(names.stamp), key === undefined ? [] : names.entry(key)),
      [context.newStamp(), `${ttl}`, `${keys.length}`, `${count}`, check?.stamps.join(' ') ?? ''],
    ).catch(refused)
    plan.measured(performance.now() - sentAt)
    if (!replies) return read(key, dependencies.concat(spare))
    if (check && replies.length === 0) {
      check.currentAt = changes
      return 'unchanged'
    }
    const entry = key === undefined ? undefined : toEntry(replies[count + 1])
    return { entry, stamps: toClaimed(replies, count), timeLeft: Number(replies[count + 2] ?? 0) }
  }

  /** Does the work of `findByScript` in separate commands, which may go to different shards. */
  async function find(key: string | undefined, dependencies: NameList, claim: Terms['claim']) {
    const [[reply, timeLeft], stamps] = await Promise.all([
      key === undefined ? [null, 0] : wire.run(lua.READ, [names.entry(key)], []),
      claim
        ? claimAll(dependencies.concat(claim.spare), claim.ttl)
        : get(dependencies.map(names.stamp)).then((replies) => replies.map(toStamp)),
    ])
    return { entry: toEntry(reply), stamps, timeLeft: Number(timeLeft) }
  }

  /** Runs a script that changes stamps and tells the local tiers of those in `told`. */
  async function change(script: string, all: NameList, told: NameList, id: string, amount: number) {
    const args = [names.channel, toMessage(told), encodeURIComponent(id), `${amount}`]
    plan.changes++
    const [problem] = await wire.run(script, all.map(names.stamp), args)
    if (told.length === 0) return
    if (problem && canPublish) {
      const fix = `If any server has a local tier, allow PUBLISH on ${names.channel}.`
      context.report(new Error(`Redis: Could not announce a write (${problem}). ${fix}`))
    }
    canPublish = !problem
  }

  async function invalidate(dependencies: NameList): Promise<void> {
    await inBatches(dependencies, (batch) => change(lua.RELEASE, batch, batch, '-', batch.length))
  }

  return {
    read,
    claim: claimAll,
    ...(claimsOnRead && { readAndClaim: shareReads(readAndClaim) }),
    async write(key, entry, ttl) {
      const text = compress(encodeEntry(entry))
      return (await wire.set(names.entry(key), text, ttl).catch(refused)) !== undefined
    },
    invalidate,
    async hold(id, dependencies, ttl) {
      await inBatches(dependencies, (batch) => change(lua.HOLD, batch, batch, id, ttl))
    },
    async release(id, held, changed) {
      if (!wire.sharded)
        return change(lua.RELEASE, [...changed, ...held], changed, id, changed.length)
      await invalidate(changed)
      await inBatches(held, (batch) => change(lua.RELEASE, batch, [], id, 0))
    },
    async lock(key, id, ttl) {
      const reply = await wire.run(lua.LOCK, [names.lock(key)], [id, `${ttl}`]).catch(refused)
      // A full store will keep no entry to wait for, so there everyone has the lock.
      return !reply || Number(reply[0]) === 1
    },
    async unlock(key, id) {
      await wire.run(lua.UNLOCK, [names.lock(key)], [id]).catch(refused)
    },
    close: () => wire.close?.(),
  }
}

/** An unreadable hold counts as missing here. The claim that follows decides what it is. */
function toStamp(reply: unknown): StampState {
  const state = parseStamp(reply)
  return state === HELD && !lua.HOLD_FORMAT.test(reply as string) ? undefined : state
}
