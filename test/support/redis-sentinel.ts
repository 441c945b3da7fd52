import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Redis } from 'ioredis'
import { vi } from 'vitest'
import { findRedis } from '../../scripts/setup/programs.js'
import { startFaultProxy } from './fault-proxy.ts'
import { freePort } from './free-port.ts'
import { startRedis } from './redis-server.ts'

const PATIENCE = { timeout: 60_000, interval: 50 }

/**
 * Starts a real master, replica and Sentinel on loopback. Pass `options` to `new Redis`. Only
 * `failOver` changes the master, so a slow machine cannot.
 */
export async function startSentinel() {
  const master = await startRedis({ args: ['--repl-diskless-sync-delay', '0'] })
  const replication = await startFaultProxy(master.port)
  const replica = await startRedis({ args: ['--replicaof', '127.0.0.1', `${replication.port}`] })
  const admin = new Redis(master.url).on('error', () => {})
  await vi.waitUntil(async () => /state=online/.test(await admin.info()), PATIENCE)

  const port = await freePort()
  const config = join(replica.dir, 'sentinel.conf')
  writeFileSync(
    config,
    `bind 127.0.0.1\nport ${port}\nsentinel monitor main 127.0.0.1 ${master.port} 1\n`,
  )
  const child = spawn(findRedis(), [config, '--sentinel'], { stdio: 'ignore' })
  const kill = () => child.kill('SIGKILL')
  process.once('exit', kill)
  const sentinel = new Redis(port, '127.0.0.1', { maxRetriesPerRequest: null }).on(
    'error',
    () => {},
  )
  await vi.waitUntil(
    async () =>
      /master-link-status,ok/.test(`${await sentinel.call('SENTINEL', 'REPLICAS', 'main')}`),
    PATIENCE,
  )

  return {
    options: { name: 'main', sentinels: [{ host: '127.0.0.1', port }] },
    replica,

    /** Lets the replica catch up, then keeps all later writes from it. */
    async stopReplicating() {
      await admin.set('replicated', 'yes')
      await admin.wait(1, 0)
      replication.silence()
    },

    /** Has Sentinel promote the replica, and kills the old master. */
    async failOver() {
      await sentinel.call('SENTINEL', 'FAILOVER', 'main')
      await vi.waitUntil(async () => {
        const address = await sentinel.call('SENTINEL', 'GET-MASTER-ADDR-BY-NAME', 'main')
        return `${address}`.endsWith(`,${replica.port}`)
      }, PATIENCE)
      await master.stop()
    },

    async stop() {
      admin.disconnect()
      sentinel.disconnect()
      process.off('exit', kill)
      kill()
      await once(child, 'exit')
      await Promise.all([master.stop(), replica.stop(), replication.stop()])
    },
  }
}
