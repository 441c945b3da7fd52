import { once } from 'node:events'
import { type AddressInfo, connect, createServer, type Socket } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'

const MAX_RECORDED = 65_536

/** Passes chunks on in order, each after its own delay. */
function delayLine(to: Socket, delayMs: () => number) {
  let last = Promise.resolve()
  let waiting = 0
  return (chunk: Buffer) => {
    const ms = delayMs()
    if (ms === 0 && waiting === 0) return void to.write(chunk)
    waiting++
    last = Promise.all([last, ms && sleep(ms)]).then(() => {
      waiting--
      to.write(chunk)
    })
  }
}

/** One client's connection through the proxy. */
export class Passage {
  /** The last of what the client has sent. */
  sent = ''
  /** How many bytes the server has answered with. */
  received = 0
  readonly #client: Socket
  readonly #server: Socket

  constructor(client: Socket, port: number, delayMs: () => number) {
    this.#client = client.setNoDelay()
    this.#server = connect({ host: '127.0.0.1', port, noDelay: true })
    client.on('data', (chunk) => {
      this.sent = (this.sent + chunk).slice(-MAX_RECORDED)
    })
    client.on('data', delayLine(this.#server, delayMs))
    this.#server.on('data', (chunk) => {
      this.received += chunk.length
    })
    this.#server.on('data', delayLine(client, delayMs))
    for (const socket of [client, this.#server]) {
      socket.on('error', () => {}).on('close', () => this.cut())
    }
  }

  /** Holds back what goes either way, or only the answers, until `resume`. */
  stall(what: 'everything' | 'answers' = 'everything') {
    if (what === 'everything') this.#client.pause()
    this.#server.pause()
  }

  resume() {
    this.#client.resume()
    this.#server.resume()
  }

  cut() {
    this.#client.destroy()
    this.#server.destroy()
  }
}

/** A TCP proxy to a loopback port that can be slow each way, go silent or turn its clients away. */
export async function startFaultProxy(target: number, delayMs = () => 0) {
  const passages = new Set<Passage>()
  let mode: 'open' | 'silent' | 'down' = 'open'

  const server = createServer((client) => {
    if (mode === 'down') return client.destroy()
    const passage = new Passage(client, target, delayMs)
    passages.add(passage)
    client.on('close', () => passages.delete(passage))
    if (mode === 'silent') passage.stall()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address() as AddressInfo

  const switchTo = (next: typeof mode, action: 'stall' | 'resume' | 'cut') => () => {
    mode = next
    for (const passage of passages) passage[action]()
  }
  const down = switchTo('down', 'cut')

  return {
    port,
    url: `redis://127.0.0.1:${port}`,
    passages: () => [...passages],
    /** Settles when a client next connects, even one that is turned away. */
    nextClient: () => once(server, 'connection'),
    /** Accepts connections and passes nothing on. What was sent arrives late, at `open`. */
    silence: switchTo('silent', 'stall'),
    down,
    open: switchTo('open', 'resume'),
    async stop() {
      down()
      await once(server.close(), 'close')
    },
  }
}
