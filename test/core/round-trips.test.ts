import { expect, test } from 'vitest'
import { Hints } from '../../packages/core/src/engine/reads/hints.ts'
import { Remote } from './remote.ts'
import { finding, site, useVirtualTime } from './site.ts'

useVirtualTime()

async function methodsOf(remote: Remote, work: () => Promise<unknown>) {
  return (await remote.during(work)).map(([method]) => method)
}

test('a miss is a read, a claim and a write', async () => {
  const remote = new Remote()
  const { read } = site({ adapter: remote.adapter })
  expect(await methodsOf(remote, () => read('posts:1'))).toEqual(['read', 'claim', 'write'])
})

test.for([
  { name: 'no dependencies', options: {} },
  { name: 'tags and keys', options: { tags: ['a', 'b'], dependsOn: ['users:1'] } },
  { name: 'keys from its result', options: finding('users:1', 'media:2') },
  { name: "another version's root stamp", options: {}, version: '2' },
])('a hit with $name is one read', async ({ options, version }) => {
  const remote = new Remote()
  await site({ adapter: remote.adapter, version: version && '1' }).fill('first')
  const { cache, read } = site({ adapter: remote.adapter, version })
  await read('posts:1', options)
  expect(await methodsOf(remote, () => read('posts:1', options))).toEqual(['read'])
  expect(cache.stats().hits).toBe(1)
})

test("a server learns another's dependencies with one extra read, also when they change", async () => {
  const remote = new Remote()
  const [filler, reader] = [site({ adapter: remote.adapter }), site({ adapter: remote.adapter })]
  const hit = async () => expect(await reader.read('posts:1')).toBe('old')
  for (const author of ['users:1', 'users:2']) {
    await filler.cache.invalidate('posts:1')
    await filler.fill('posts:1', finding(author))
    expect(await methodsOf(remote, hit)).toEqual(['read', 'read'])
    expect(await methodsOf(remote, hit)).toEqual(['read'])
  }
  await filler.cache.invalidate('users:2')
  expect(await reader.read('posts:1')).toBe('new')
})

test('hints are bounded, and those in use stay', () => {
  const hints = new Hints()
  hints.set('used', ['a'])
  hints.set('unused', ['b'])
  for (let i = 0; i < 50_000; i++) {
    hints.set(`key${i}`, ['c'])
    hints.get('used')
  }
  expect([hints.get('used'), hints.get('unused')]).toEqual([['a'], undefined])
})
