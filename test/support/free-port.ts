import { randomInt } from 'node:crypto'
import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import { createServer } from 'node:net'

/** Below the ports that Linux, macOS and Windows give to outgoing connections and `listen(0)`. */
const RANGE = [20_000, 32_000] as const

/**
 * A loopback port that stays free until the caller uses it, also between a stop and a restart.
 * This process keeps the UDP port of that number, which stops other tests from choosing it.
 */
export async function freePort(): Promise<number> {
  for (let tries = 1; ; tries++) {
    const port = randomInt(...RANGE)
    const reservation = createSocket('udp4').unref()
    try {
      await Promise.all([once(reservation, 'listening'), reservation.bind(port, '127.0.0.1')])
      const server = createServer()
      await once(server.listen(port, '127.0.0.1'), 'listening')
      await once(server.close(), 'close')
      return port
    } catch (error) {
      reservation.close()
      if (tries === 100) throw error
    }
  }
}
