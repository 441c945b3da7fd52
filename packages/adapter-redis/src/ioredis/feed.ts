import { redact } from '../errors.ts'
import type { FeedListener } from '../local/tier.ts'
import { fromMessage } from '../messages.ts'
import { onConnectionEvent } from './client-events.ts'
import { mastersOf, type RedisClient } from './connection.ts'
import { Subscription } from './subscription.ts'

interface FeedOptions {
  readonly channel: string
  readonly maxStaleMs: number
  /** Whether the host charges for each command, so that heartbeats should be as few as can be. */
  readonly billed: boolean
  report(error: unknown): void
}

/** Heartbeats in one `maxStaleMs`, so that a few may be late before the tier stops answering. */
const BEATS = 4

/** Also the longest pause before a lost subscription is made anew. */
const MAX_BEAT_MS = 250

/** A heartbeat that takes this long ends its subscriptions. */
const SILENCE_MS = 3000

/**
 * Subscribes on each master, which publishes in the script that makes the change. One subscriber
 * would hear a whole Cluster, but could not tell a quiet shard from one that it no longer hears.
 */
export function openFeed(
  client: RedisClient,
  options: FeedOptions,
  listener: FeedListener,
): () => void {
  const beatMs = Math.min(options.maxStaleMs / BEATS, options.billed ? Infinity : MAX_BEAT_MS)
  let subscriptions: Subscription[] = []
  /** Set while a heartbeat is under way. */
  let beatsWaited: number | undefined
  let reported = false

  function reset(): void {
    for (const subscription of subscriptions) subscription.close()
    subscriptions = []
    beatsWaited = undefined
    listener.lost()
  }

  function subscribe(): Subscription[] {
    const message = (text: string) => listener.changed(fromMessage(text))
    const closed = () => made === subscriptions && reset()
    const made: Subscription[] = mastersOf(client).map(
      (master) => new Subscription(master, options.channel, { message, closed }),
    )
    return made
  }

  function followsEveryMaster(): boolean {
    const masters = mastersOf(client)
    return (
      masters.length === subscriptions.length &&
      subscriptions.every((subscription, i) => subscription.follows(masters[i]))
    )
  }

  async function beat(): Promise<void> {
    if (beatsWaited !== undefined && ++beatsWaited * beatMs < SILENCE_MS) return
    if (client.status !== 'ready') return reset()
    if (beatsWaited !== undefined || !followsEveryMaster()) reset()
    if (subscriptions.length === 0) subscriptions = subscribe()

    const current = subscriptions
    const time = performance.now()
    beatsWaited = 0
    try {
      await Promise.all(current.map((subscription) => subscription.catchUp()))
      if (current !== subscriptions) return
      beatsWaited = undefined
      reported = false
      if (current.length > 0 && followsEveryMaster()) listener.confirmed(time)
    } catch (error) {
      if (current !== subscriptions) return
      reset()
      if (reported) return
      reported = true
      const cause = redact(error).message
      options.report(new Error(`The local tier cannot listen on ${options.channel}. ${cause}`))
    }
  }

  const timer = setInterval(beat, beatMs).unref()
  const stopListening = onConnectionEvent(client, (event) => event === 'ready' && beat())
  void beat()
  return () => {
    clearInterval(timer)
    stopListening()
    reset()
  }
}
