import { inflateSync } from 'node:zlib'
import { payloadCache } from '@larder/payload-plugin'
import { Redis } from 'ioredis'
import { expect, onTestFinished, test, vi } from 'vitest'
import { byId, count, db, find, is, local, remove, unique, update } from './harness/calls.ts'
import { collection, link, text } from './harness/content.ts'
import { sqlite } from './harness/databases.ts'
import { rest } from './harness/http.ts'
import { remembered } from './harness/remembered.ts'
import { PATIENT } from './harness/server.ts'
import { openSite, use, useDatabase } from './harness/site.ts'
import { redis } from './harness/stores.ts'

/** As an app would that does not trust the role in a token. */
const isEditor = async ({ req: { payload, user } }) =>
  Boolean(user) && (await byId('users', user)(payload))?.role === 'editor'

const content = () => ({
  collections: [
    collection(
      'users',
      [
        text('name'),
        text('role'),
        text('oauthToken', { hidden: true, index: true }),
        { name: 'recovery', type: 'group', fields: [text('code', { hidden: true })] },
      ],
      { auth: { useAPIKey: true, verify: true }, versions: true },
    ),
    collection('posts', [text('title'), link('author', 'users')]),
    collection('drafts', [], { access: { read: isEditor } }),
  ],
})

const origin = useDatabase(sqlite, content)
const store = use(redis)
const start = () => {
  const plugin = payloadCache({ ...PATIENT, adapter: store.adapter, collections: true })
  return openSite(origin, { plugins: [plugin] })
}
const servers = [use(start), use(start)]
const [site] = servers

const password = 'first password'
const logIn = ({ email }, password) =>
  local('login', { collection: 'users', data: { email, password } })
const addUser = (more) =>
  site.add('users', {
    email: `${unique()}@example.com`,
    password,
    role: 'editor',
    _verified: true,
    ...more,
  })

/** Every command that Redis gets from now on, those of scripts too, with entries inflated. */
async function overhear() {
  const client = new Redis(store.url)
  const monitor = await client.monitor()
  onTestFinished(() => void [client, monitor].map((one) => one.disconnect()))
  const heard = []
  monitor.on('monitor', (_, args) => heard.push(...args.map(inflated)))
  return async () => {
    const mark = unique()
    await client.echo(mark)
    await vi.waitUntil(() => heard.includes(mark), 30_000)
    return heard.join('\n')
  }
}

function inflated(argument) {
  const packed = /^z1\.(.*)/s.exec(argument)?.[1]
  return packed ? inflateSync(Buffer.from(packed, 'base64')).toString() : argument
}

test('no hash, salt, token, session or hidden field reaches Redis', async () => {
  const heard = await overhear()
  const loads = { begun: 0, ended: 0 }
  for (const { cache } of servers) {
    cache.on('miss', () => loads.begun++)
    cache.on('load', () => loads.ended++)
  }
  const [apiKey, oauthToken, code, name] = [unique(), unique(), unique(), unique()]
  const user = await addUser({ enableAPIKey: true, apiKey, oauthToken, recovery: { code }, name })
  const { token } = await logIn(user, password)(site.payload)
  const data = { email: user.email }
  await site.payload.forgotPassword({ collection: 'users', data, disableEmail: true })
  await db('updateOne', {
    collection: 'users',
    id: user.id,
    data: { _verificationToken: unique() },
  })(site.payload)
  const post = await site.add('posts', { author: user.id })
  const row = await db('findOne', { collection: 'users', where: is('id', user.id) })(site.plain)

  const whole = byId('users', user, { showHiddenFields: true })
  const taking = (pick) => remembered(async (payload) => pick(await whole(payload)))
  for (const server of servers) {
    for (const read of [
      whole,
      find('users', is('email', user.email)),
      byId('posts', post, { depth: 1 }),
      local('findVersions', { collection: 'users', where: is('parent', user.id) }),
      db('findDistinct', { collection: 'users', field: 'oauthToken' }),
      remembered(whole),
      remembered(remembered(whole)),
      taking(({ hash }) => `moved: ${hash}`),
      taking(({ apiKey }) => ({ decrypted: apiKey })),
      taking(({ recovery }) => [recovery.code]),
      taking(({ sessions }) => sessions[0].id),
      taking((found) => JSON.stringify(found)),
      taking(({ name }) => ({ shown: name, padding: 'large enough to compress '.repeat(9000) })),
    ]) {
      await server.expectCached(read)
    }
    for (const read of [
      find('users', is('oauthToken', oauthToken)),
      count('users', { or: [is('recovery.code', code)] }),
      db('count', { collection: 'posts', where: is('author.oauthToken', oauthToken) }),
      db('count', { collection: 'posts', where: is('author.recovery.code', code) }),
      db('findDistinct', { collection: 'posts', field: 'author.recovery.code' }),
      db('countVersions', { collection: 'users', where: is('version.oauthToken', oauthToken) }),
      remembered(count('users', is('resetPasswordToken', row.resetPasswordToken))),
    ]) {
      await server.expectUncached(read)
    }
    for (const authorization of [`JWT ${token}`, `users API-Key ${apiKey}`]) {
      const me = await rest('users/me', { headers: { authorization } })(server.payload)
      expect(me.body.user.id).toBe(user.id)
    }
  }
  await update('users', user, { oauthToken: `${oauthToken}2` })(site.payload)
  await remove('users', user)(site.payload)
  await vi.waitFor(() => expect(loads.ended).toBe(loads.begun), 30_000)

  const all = await heard()
  expect(all).toContain(`"shown":"${name}"`)
  const stored = [
    'hash',
    'salt',
    'resetPasswordToken',
    '_verificationToken',
    'apiKey',
    'apiKeyIndex',
  ]
  const secrets = [...stored.map((name) => row[name]), row.sessions[0].id]
  for (const secret of [...secrets, apiKey, oauthToken, code, token]) {
    expect(secret).toMatch(/.{9}/)
    expect(all.includes(secret), secret).toBe(false)
  }
})

test('a removed role, a logout, a new password and a deletion count at once on every server', async () => {
  const user = await addUser()
  const headersOf = async (password) => {
    const { token } = await logIn(user, password)(site.payload)
    return { authorization: `JWT ${token}` }
  }
  /** Leaves the user's row warm on each server, for the next change to drop. */
  async function expectStatus(headers, status) {
    for (const server of servers) {
      expect((await rest('drafts', { headers })(server.payload)).status).toBe(status)
      await server.expectCached(byId('users', user))
    }
  }

  const first = await headersOf(password)
  await expectStatus(first, 200)
  await update('users', user, { role: 'reader' })(site.payload)
  await expectStatus(first, 403)
  await update('users', user, { role: 'editor' })(site.payload)
  await expectStatus(first, 200)

  await rest('users/logout', { method: 'POST', headers: first })(site.payload)
  await expectStatus(first, 403)

  await update('users', user, { password: 'second password' })(site.payload)
  for (const { payload } of servers) {
    await expect(logIn(user, password)(payload)).rejects.toThrow('incorrect')
  }

  const second = await headersOf('second password')
  await expectStatus(second, 200)
  await remove('users', user)(site.payload)
  await expectStatus(second, 403)
})

test('login, refresh, logout, reset, verify and unlock never get a hit on users', async () => {
  const user = await addUser({ _verified: false })
  await site.expectCached(byId('users', user))
  const hits = []
  onTestFinished(site.cache.on('hit', ({ key }) => hits.push(key)))
  onTestFinished(site.cache.on('miss', ({ key }) => hits.push(key)))
  const call = async (path, body, headers) => {
    const answer = await rest(`users/${path}`, { method: 'POST', body, headers })(site.payload)
    expect(answer.status, path).toBe(200)
    return answer.body
  }
  const row = () => db('findOne', { collection: 'users', where: is('id', user.id) })(site.plain)

  await call(`verify/${(await row())._verificationToken}`)
  const { token } = await call('login', { email: user.email, password })
  const headers = { authorization: `JWT ${token}` }
  await call('refresh-token', undefined, headers)
  await call('unlock', { email: user.email }, headers)
  await call('logout', undefined, headers)
  await call('forgot-password', { email: user.email })
  await call('reset-password', { token: (await row()).resetPasswordToken, password })
  expect(hits).toStrictEqual([])
})
