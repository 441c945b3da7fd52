import { redisAdapter } from '@larder/adapter-redis'
import { Redis } from 'ioredis'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { WITH_WRITE } from '../../../packages/adapter-redis/src/scripts.ts'
import { byId, count, find, is, readGlobal, unique, update } from '../harness/calls.ts'
import { startCached } from '../harness/small-site.ts'

export function redisCostSuite(origin, redis) {
  describe('the cost on Redis', () => {
    async function start() {
      const client = new Redis(redis.url)
      onTestFinished(() => client.disconnect())
      const defaultCacheOptions = { keyPrefix: unique(), tags: ['site'] }
      const site = await startCached(origin, {
        adapter: redisAdapter({ client }),
        defaultCacheOptions,
      })
      const sent = vi.spyOn(client, 'sendCommand')
      /** The commands that some work sends, each as its name and its number of arguments. */
      async function commandsOf(work) {
        sent.mockClear()
        await work(site.payload)
        // The adapter's check that Redis takes writes rides on whichever script is sent when it is due.
        const own = (args) => (args.at(-1) === WITH_WRITE ? args.slice(0, -1) : args)
        return sent.mock.calls.map(([{ name, args }]) => `${name} ${own(args).length}`)
      }
      return { site, commandsOf }
    }

    test('a hit is one command', async () => {
      const { site, commandsOf } = await start()
      const author = await site.add('authors', { name: unique() })
      const post = await site.add('posts', { slug: unique(), author: author.id })
      for (const read of [
        byId('posts', post),
        find('posts', is('slug', post.slug)),
        find('posts', is('author.name', author.name)),
        count('posts'),
        readGlobal('footer'),
      ]) {
        await site.expectCached(read)
        expect(await commandsOf(() => site.expectHit(read))).toHaveLength(1)
      }
    })

    test('a write sends the same commands however much is cached', async () => {
      const { site, commandsOf } = await start()
      const post = await site.add('posts', { slug: 'a' })
      const whenEmpty = await commandsOf(update('posts', post, { slug: 'b' }))
      for (let i = 0; i < 200; i++) await site.expectMiss(count('posts', is('title', `${i}`)))
      expect(await commandsOf(update('posts', post, { slug: 'c' }))).toStrictEqual(whenEmpty)
      expect(whenEmpty.join()).not.toMatch(/keys|scan/)
    })
  })
}
