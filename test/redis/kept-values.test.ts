import { redisAdapter } from '@larder/adapter-redis'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { CheckPlan } from '../../packages/adapter-redis/src/check-plan.ts'
import { createSite, eventually, keysOf, redisForTest } from './site.ts'

/** The reads of one key among the commands sent. A server also sends some on a timer. */
function readsOf(key: string, { sent }) {
  const commands = sent.split(/^\*\d+\r\n/m)
  return commands.filter((text) => /^(eval|evalsha|mget)$/m.test(text) && text.includes(key))
}

const LARGE = Array.from({ length: 200 }, (_, id) => ({ id, token: crypto.randomUUID() }))

async function start(options = {}, adapterOptions = {}) {
  const redis = await redisForTest()
  const site = createSite()
  const app = site.server(redisAdapter({ url: redis.proxy.url, ...adapterOptions }), options)
  const other = site.server(redisAdapter({ url: redis.url }))
  await other.write('posts:0')
  await Promise.all([app.warm('posts:0'), other.warm('posts:0')])

  /** How many bytes Redis sends to `app`, which alone uses the proxy, during some work. */
  async function bytesDuring(work) {
    const [passage] = redis.proxy.passages()
    const before = passage.received
    await work()
    return passage.received - before
  }
  return { ...redis, site, app, other, bytesDuring }
}

describe('a miss waits for one round trip', () => {
  const options = { dependsOnResult: { within: ['users'], keys: () => ['users:1'] } }

  test.for([
    { kind: 'absent', local: false },
    { kind: 'invalidated', local: false },
    { kind: 'invalidated', local: true },
  ])('when its entry is $kind (local tier: $local)', async ({ kind, local }) => {
    const { proxy, app } = await start({ version: 'v1' }, { local })
    const read = (load) => app.cache.getOrSet('posts:1', load, options)
    if (kind === 'invalidated') {
      await read(() => 'old')
      await app.cache.invalidate('users:1')
    }
    const [passage] = proxy.passages()
    passage.sent = ''
    let commands: number
    const answer = await read(() => {
      commands = readsOf('posts:1', passage).length
      // From here on nothing gets through, so the answer cannot have waited for more.
      passage.stall()
      return 'new'
    })
    passage.resume()
    expect([answer, commands]).toEqual(['new', 1])
    expect(await read(() => 'not cached')).toBe('new')
  })

  test('but waits for its entry on a host that freezes after answering', async () => {
    vi.stubEnv('AWS_LAMBDA_FUNCTION_NAME', 'site')
    onTestFinished(() => void vi.unstubAllEnvs())
    const { app } = await start()
    const outcomes = []
    app.cache.on('load', ({ outcome }) => outcomes.push(outcome))
    await app.read('posts:1')
    expect(outcomes).toEqual(['stored'])
  })

  test('and closing lets its entry reach Redis', async () => {
    const { app, other } = await start()
    await app.cache.getOrSet('posts:1', () => 'stored', options)
    await app.cache.close()
    expect(await other.cache.getOrSet('posts:1', () => 'not cached', options)).toBe('stored')
  })
})

describe('a value that the process has decoded', () => {
  test('is not fetched again, and each caller owns its copy', async () => {
    const { site, app, other, bytesDuring } = await start()
    site.rows.set('posts:1', LARGE)
    await other.warm('posts:1')
    await app.warm('posts:1')
    ;(await app.ask('posts:1')).value.pop()
    const hit = async () => expect(await app.read('posts:1')).toBe('cache')
    const sizes = [await bytesDuring(hit), await bytesDuring(hit), await bytesDuring(hit)]
    // A Redis that is near sends the stamps, and one that is far only says that they stand.
    // The short answer to a command on a timer may arrive during one of them.
    expect(Math.min(...sizes)).toBeLessThan(200)
    expect(Math.max(...sizes)).toBeLessThan(JSON.stringify(LARGE).length / 10)
  })

  test("follows another server's write, hold and flush at once", async () => {
    const { admin, app, other } = await start()
    await other.write('posts:0')
    expect(await app.read('posts:0')).toBe('database')
    await app.warm('posts:0')
    const hold = await other.cache.hold('posts:0')
    expect(await app.read('posts:0')).toBe('database')
    await hold.release([])
    expect(await app.read('posts:0')).toBe('cache')
    await admin.flushall()
    expect(await app.read('posts:0')).toBe('database')
  })

  test.for([0, 200_000])('gives way within maxKeptBytes: %i', async (maxKeptBytes) => {
    const { site, app, bytesDuring } = await start({ maxKeptBytes })
    const keys = keysOf('lists', 20)
    for (const key of keys) site.rows.set(key, LARGE)
    await app.warm(...keys)
    const hit = async () => expect(await app.read(keys[0])).toBe('cache')
    expect(await bytesDuring(hit)).toBeGreaterThan(10_000)
  })
})

test('a list is stored again while writes to other documents never pause', async () => {
  const { app, other } = await start()
  const options = { dependsOnResult: { within: ['posts'], keys: () => ['posts:1'] } }
  const read = (value) => app.cache.getOrSet('lists:a', () => value, options)
  const outcomes = []
  app.cache.on('load', ({ outcome }) => outcomes.push(outcome))
  await other.cache.hold('posts:2')
  await read('first')
  await eventually(() => expect(outcomes).toEqual(['overtaken by a write']))
  await read('second')
  expect(await read('not cached')).toBe('second')
  await other.write('posts:1')
  expect(await read('new')).toBe('new')
})

test('a plain MGET is planned for a near Redis, until a change is known', () => {
  const plan = new CheckPlan(String)
  const check = plan.checkOf(['a'], ['stamp'])
  check.currentAt = plan.changes
  plan.measured(1)
  expect(plan.isLikelyCurrent(check)).toBe(false)
  plan.measured(0.1)
  expect(plan.isLikelyCurrent(check)).toBe(true)
  plan.changes++
  expect(plan.isLikelyCurrent(check)).toBe(false)
})

describe('identical reads', () => {
  test('that wait to be sent share a command, and each owns its value', async () => {
    const { proxy, site, app } = await start()
    site.rows.set('posts:1', LARGE)
    await app.warm('posts:1')
    const [passage] = proxy.passages()
    passage.sent = ''
    const answers = await Promise.all(Array.from({ length: 100 }, () => app.ask('posts:1')))
    expect(readsOf('posts:1', passage)).toHaveLength(2)
    expect(answers).toEqual(Array(100).fill({ value: LARGE, from: 'cache' }))
    expect(new Set(answers.map(({ value }) => value)).size).toBe(100)
  })

  test('never share one that left before they began', async () => {
    const { proxy, site, app, other } = await start()
    const [passage] = proxy.passages()
    passage.stall('answers')
    passage.sent = ''
    const early = [app.ask('posts:0'), app.ask('posts:0')]
    await eventually(() => expect(readsOf('posts:0', passage)).toHaveLength(2))
    await other.write('posts:0')
    const late = app.ask('posts:0')
    passage.resume()
    await Promise.all(early)
    expect((await late).value).toBe(site.row('posts:0'))
  })
})
