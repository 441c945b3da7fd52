import type { Redis } from 'ioredis'

const DISCONNECT_MS = 250

interface SubscriptionListener {
  message(text: string): void
  closed(): void
}

/** A connection that listens to one master. It never reconnects, since it would miss messages. */
export class Subscription {
  readonly #master: Redis
  readonly #socket: unknown
  readonly #subscriber: Redis
  readonly #echoChannel: string
  readonly #subscribed: Promise<unknown>
  #beats = 0
  #onEcho = (_text: string) => {}

  constructor(master: Redis, channel: string, listener: SubscriptionListener) {
    this.#master = master
    this.#socket = master.stream
    this.#echoChannel = `${channel}:${crypto.randomUUID()}`
    this.#subscriber = master
      .duplicate({
        lazyConnect: false,
        enableOfflineQueue: true,
        enableReadyCheck: false,
        retryStrategy: null,
        sentinelRetryStrategy: () => null,
        disconnectTimeout: DISCONNECT_MS,
      })
      .on('error', () => {})
      .on('close', listener.closed)
      .on('message', (from, text) =>
        from === channel ? listener.message(text) : this.#onEcho(text),
      )
    this.#subscribed = this.#subscriber.subscribe(channel, this.#echoChannel)
  }

  /** A master on another socket may be another server. */
  follows(master: Redis | undefined): boolean {
    return master === this.#master && master.stream === this.#socket
  }

  /**
   * Resolves once every message that the master published before this call has arrived. The proof is
   * one more message, sent the same way. A PING would not show that both sockets reach one server.
   */
  async catchUp(): Promise<void> {
    await this.#subscribed
    await new Promise<void>((resolve, reject) => {
      // A client may send a command twice, and the echo of an earlier beat proves too little.
      const beat = `${++this.#beats}`
      this.#onEcho = (text) => text === beat && resolve()
      this.#master.publish(this.#echoChannel, beat).catch(reject)
    })
  }

  close(): void {
    this.#subscriber.disconnect()
  }
}
