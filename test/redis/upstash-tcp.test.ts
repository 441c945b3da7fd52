import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { redisAdapter } from '@larder/adapter-redis'
import { Redis } from 'ioredis'
import { expect, onTestFinished, test } from 'vitest'
import { warmLocally } from './local-hits.ts'
import { commandsDuring, createSite, owned, redisForTest, stopTheClock } from './site.ts'

/** A client with Upstash's name for its host. It connects to a Unix socket, and looks up no name. */
async function asOnUpstash(options = {}) {
  const dir = mkdtempSync(join(tmpdir(), 'larder-socket-'))
  onTestFinished(() => rmSync(dir, { recursive: true }))
  const path = join(dir, 'redis')
  const { admin } = await redisForTest({ args: ['--unixsocket', path] })
  const client = owned(new Redis({ path, host: 'example.upstash.io' }))
  return { admin, app: createSite().server(redisAdapter({ client, ...options })) }
}

test('a hit is a plain read, which a replica can answer and which locks nothing', async () => {
  const { admin, app } = await asOnUpstash()
  const pass = stopTheClock()
  await app.warm('posts:1')
  expect(await commandsDuring(admin, () => app.read('posts:1'))).toEqual(['mget'])
  pass(1000)
  expect(await commandsDuring(admin, () => app.read('posts:1'))).toEqual(['mget', 'del'])
})

test('a longer maxStaleMs buys fewer heartbeats', async () => {
  const { admin, app } = await asOnUpstash({ local: { maxStaleMs: 600_000 } })
  await warmLocally(app, 'posts:1')
  expect(await commandsDuring(admin, () => sleep(800))).toEqual([])
})
