import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { inspect } from 'node:util'
import { redisAdapter } from '@larder/adapter-redis'
import { Redis } from 'ioredis'
import { Redis as Redis5 } from 'ioredis-5'
import { expect, onTestFinished, test } from 'vitest'
import { findOpenssl } from '../../scripts/setup/programs.js'
import { freePort } from '../support/free-port.ts'
import { createFleet } from './fleet.ts'
import { warmLocally } from './local-hits.ts'
import { createSite, eventually, owned, redisForTest } from './site.ts'

test.each([false, true])(
  'a URL connects on first use and closes with the cache (local: %s)',
  async (local) => {
    const { proxy, admin } = await redisForTest()
    const app = createSite().server(redisAdapter({ url: proxy.url, local }))
    await admin.ping()
    expect(proxy.passages()).toHaveLength(0)

    expect([await app.read('posts:1'), await app.read('posts:1')]).toEqual(['database', 'cache'])
    await eventually(() => expect(proxy.passages()).toHaveLength(local ? 2 : 1))
    await app.cache.close()
    await eventually(() => expect(proxy.passages()).toHaveLength(0))
    expect(app.errors).toEqual([])
  },
)

test('a write that ends after the cache has closed still reaches the other servers', async () => {
  const { url } = await redisForTest()
  const site = createSite()
  const [leaving, staying] = [
    site.server(redisAdapter({ url })),
    site.server(redisAdapter({ url })),
  ]
  await staying.warm('posts:1', 'posts:2')
  await leaving.cache.close()
  await leaving.write('posts:1')
  expect([await staying.read('posts:1'), await staying.read('posts:2')]).toEqual([
    'database',
    'cache',
  ])
})

test.each([
  [5, Redis5],
  [6, Redis],
])('an ioredis %i client keeps its keyPrefix and is left as it was found', async (_, Client) => {
  const { url, admin } = await redisForTest()
  const client = owned(new Client(url, { keyPrefix: 'mine:' }))
  await client.ping()
  const listeners = () => client.eventNames().map((name) => [name, client.listenerCount(name)])
  const before = listeners()

  const app = createSite({ prefix: 'app' }).server(redisAdapter({ client, local: true }))
  await app.warm('posts:1')
  await app.write('posts:1')
  await app.warm('posts:1')
  await app.cache.close()

  expect((await admin.keys('*')).filter((key) => !key.startsWith('mine:app:'))).toEqual([])
  expect(await client.ping()).toBe('PONG')
  expect(listeners()).toEqual(before)
})

/** A Redis with a TLS port and a certificate that nobody has signed. */
async function redisWithTls() {
  const dir = mkdtempSync(join(tmpdir(), 'larder-tls-'))
  onTestFinished(() => rmSync(dir, { recursive: true }))
  const [key, cert] = [join(dir, 'key.pem'), join(dir, 'cert.pem')]
  const request =
    'req -x509 -nodes -newkey rsa:2048 -subj /CN=test -addext subjectAltName=IP:127.0.0.1'
  execFileSync(findOpenssl(), [...request.split(' '), '-keyout', key, '-out', cert], {
    stdio: 'ignore',
  })
  const port = await freePort()
  const tls = ['--tls-port', `${port}`, '--tls-cert-file', cert, '--tls-key-file', key]
  const { admin } = await redisForTest({ args: [...tls, '--tls-auth-clients', 'no'] })
  return { admin, port, cert }
}

test('TLS, a user, a password and a database number are taken from the URL', async () => {
  const { admin, port, cert } = await redisWithTls()
  await admin.acl('SETUSER', 'app', 'on', '>p@ss/word', '~*', '&*', '+@all')
  const url = `rediss://app:${encodeURIComponent('p@ss/word')}@127.0.0.1:${port}/3`

  const trusting = await createFleet(url).start({ env: { NODE_EXTRA_CA_CERTS: cert } })
  expect([await trusting.read('posts:1'), await trusting.read('posts:1')]).toEqual([
    'database',
    'cache',
  ])
  expect((await admin.info('keyspace')).match(/db\d+/g)).toEqual(['db3'])

  const wary = createSite().server(redisAdapter({ url }))
  expect(await wary.read('posts:1')).toBe('database')
  expect(wary.messages()).toMatch(/self-signed certificate/)
})

test('TLS options go beside the URL, and a plain URL ignores them', async () => {
  const { admin, port, cert } = await redisWithTls()
  const url = `rediss://127.0.0.1:${port}`
  const lax = { rejectUnauthorized: false }
  for (const options of [
    { url, tls: lax },
    { url, tls: { ca: readFileSync(cert) }, local: true },
    { url: `redis://127.0.0.1:${admin.options.port}`, tls: lax },
  ]) {
    const app = createSite().server(redisAdapter(options))
    await (options.local ? warmLocally(app, 'posts:1') : app.warm('posts:1'))
    expect(app.errors).toEqual([])
  }
})

test.each(['', ':password@'])('redis://%s on a TLS port suggests rediss://', async (user) => {
  const { port } = await redisWithTls()
  const app = createSite().server(redisAdapter({ url: `redis://${user}127.0.0.1:${port}` }))
  const outage = new Promise((resolve) => app.cache.on('outage', ({ error }) => resolve(error)))
  expect(await app.read('posts:1')).toBe('database')
  for (const { message } of [app.errors[0], await outage]) {
    expect(message).toMatch(/server closed the connection.*rediss:\/\//)
  }
})

test.each([
  ['a URL', (url) => ({ url })],
  ['ioredis 5', (url) => ({ client: owned(new Redis5(url)) })],
  ['ioredis 6', (url) => ({ client: owned(new Redis(url)) })],
])('a wrong password is an outage, and is in no error (%s)', async (name, options) => {
  const { port, admin } = await redisForTest()
  await admin.config('SET', 'requirepass', 'right')
  const app = createSite().server(redisAdapter(options(`redis://:secret@127.0.0.1:${port}`)))
  expect(await app.read('posts:1')).toBe('database')
  await eventually(() => expect(app.health).toEqual(['outage']))
  expect(inspect(app.errors, { depth: null, showHidden: true })).not.toContain('secret')
  if (name === 'a URL') expect(app.messages()).toContain('WRONGPASS')
})

test('a database number that Redis lacks is an outage, not database 0', async () => {
  const { url, admin } = await redisForTest()
  const app = createSite().server(redisAdapter({ url: `${url}/99` }))
  expect(await app.read('posts:1')).toBe('database')
  expect(app.messages()).toContain('DB index is out of range')
  expect(await admin.dbsize()).toBe(0)
})

/** Signs in as the user that the manual sets up, less some of its rights. */
async function asRestrictedUser(...revoked: string[]) {
  const { port, admin } = await redisForTest()
  const manual = readFileSync(new URL('../../docs/guides/redis.md', import.meta.url), 'utf8')
  const [rules] = manual.match(/(?<=^ACL ).*/m)
  await admin.call('ACL', ...rules.split(' '), ...revoked)
  return { admin, url: `redis://larder:password@127.0.0.1:${port}` }
}

test('the ACL in the manual is enough', async () => {
  const { url, admin } = await asRestrictedUser()
  const app = createSite({ prefix: 'larder', lock: true }).server(
    redisAdapter({ url, local: true }),
  )
  await app.warm('posts:1')
  await app.write('posts:1')
  await warmLocally(app, 'posts:1')
  expect(app.errors).toEqual([])
  expect(await admin.acl('LOG')).toEqual([])
})

test('without INFO and PUBLISH the cache works, and says once that tiers will not hear it', async () => {
  const { url } = await asRestrictedUser('-info', 'resetchannels')
  const site = createSite({ prefix: 'larder' })
  const app = site.server(redisAdapter({ url }))
  expect([await app.read('posts:1'), await app.read('posts:1')]).toEqual(['database', 'cache'])
  expect(await site.server(redisAdapter({ url })).read('posts:1')).toBe('cache')
  await app.write('posts:1')
  await app.write('posts:1')
  await app.warm('posts:1')
  expect(app.errors).toHaveLength(1)
  expect(app.messages()).toContain('allow PUBLISH on larder:changes')
})

test('a local tier that may not subscribe says so and reads from Redis', async () => {
  const { url } = await asRestrictedUser('-subscribe')
  const site = createSite({ prefix: 'larder' })
  const app = site.server(redisAdapter({ url, local: true }))
  await app.warm('posts:1')
  await eventually(() => expect(app.messages()).toMatch(/cannot listen on larder:changes.*NOPERM/))
  await site.server(redisAdapter({ url })).write('posts:1')
  expect(await app.read('posts:1')).toBe('database')
})

test('a local tier lets go when the client that it follows is closed', async () => {
  const { proxy } = await redisForTest()
  const client = owned(new Redis(proxy.url))
  await warmLocally(createSite().server(redisAdapter({ client, local: true })), 'posts:1')
  await client.quit()
  await eventually(() => expect(proxy.passages()).toEqual([]))
})

test('many caches on one client add no more listeners than one', async () => {
  const client = owned(new Redis((await redisForTest()).url))
  const warmNewCache = () => createSite().server(redisAdapter({ client })).warm('posts:1')
  await warmNewCache()
  const listeners = client.listenerCount('ready')
  await Promise.all(Array.from({ length: 12 }, warmNewCache))
  expect(client.listenerCount('ready')).toBe(listeners)
})
