import { memoryAdapter } from '@larder/adapter-memory'
import { expect, test, vi } from 'vitest'
import { configText } from '../../packages/payload-plugin/src/model/keys/config-text.ts'
import { shopContent } from './content.ts'
import { get } from './http.ts'
import { HIT, STORED, startShop, useOrigin } from './shop.ts'

const origin = useOrigin()

async function textWith(change) {
  const content = shopContent()
  change(content, content.collections[2])
  return configText(await origin.plain.configure(content))
}

test.for(
  Object.entries({
    "a field's type": (_, authors) => Object.assign(authors.fields[0], { type: 'textarea' }),
    "a field's custom data": (_, authors) => Object.assign(authors.fields[0], { custom: { a: 1 } }),
    'a default value': (_, authors) => Object.assign(authors.fields[0], { defaultValue: { a: 1 } }),
    'a page size': (_, authors) =>
      Object.assign(authors, { admin: { pagination: { defaultLimit: 3 } } }),
    'an upload': (_, authors) => Object.assign(authors, { upload: { adminThumbnail: () => 'a' } }),
    'a GraphQL name': (_, authors) => Object.assign(authors, { graphQL: { pluralName: 'People' } }),
    'a resolver': (config) => Object.assign(config, { graphQL: { queries: () => ({}) } }),
    'the complexity limit': (config) => Object.assign(config, { graphQL: { maxComplexity: 1 } }),
    'the API route': (config) => Object.assign(config, { routes: { api: '/v2' } }),
    'a translation': (config) => Object.assign(config.i18n, { translations: { en: { a: 'b' } } }),
    'a pattern': (config) => Object.assign(config, { custom: { hide: /a/ } }),
    'a Map': (config) => Object.assign(config, { custom: { rates: new Map([['a', 1]]) } }),
    'the secret': (config) => Object.assign(config, { secret: 'another' }),
    'a setting of a later Payload': (config) => Object.assign(config, { unheardOf: true }),
  }),
)('a config with another value for %s is another release', async ([, change]) => {
  const usual = await textWith(() => {})
  expect(await textWith(() => {})).toBe(usual)
  expect(await textWith(change)).not.toBe(usual)
})

test("each of a host's deployments has responses of its own", async () => {
  const adapter = memoryAdapter()
  const statuses = []
  for (const id of ['one', 'one', 'two']) {
    vi.stubEnv('K_REVISION', id)
    statuses.push((await (await startShop(origin, { adapter })).same(get('authors'))).cacheStatus)
  }
  vi.unstubAllEnvs()
  expect(statuses).toEqual([STORED, HIT, STORED])
})
