import { payloadCache } from '@larder/payload-plugin'
import { expect, onTestFinished, vi } from 'vitest'
import { collection, link, text } from '../payload/harness/content.ts'
import { PATIENT } from '../payload/harness/server.ts'
import { startSite } from '../payload/harness/site.ts'
import { remembered } from './computations.ts'
import { runOn } from './shop.ts'

const open = { access: { read: () => true } }

/** For tests that change the tables. Each collection that one alters is that test's alone. */
export const ledgerContent = () => ({
  collections: [
    collection('orders', [text('note'), { name: 'amount', type: 'number' }], open),
    collection('tallies', [text('note')], open),
    collection('offers', [text('note'), text('shop'), link('stall', 'stalls')], open),
    collection(
      'stalls',
      [text('note'), { name: 'offers', type: 'join', collection: 'offers', on: 'stall' }],
      open,
    ),
    collection('adverts', [text('note'), link('offer', 'offers')], open),
    collection('carts', [{ name: 'lines', type: 'array', fields: [text('note')] }], open),
    collection('drafts', [text('note')], { ...open, versions: true }),
    ...['events', 'mirrors', 'snapshots', 'remotes', 'late'].map((slug) =>
      collection(slug, [text('note')], open),
    ),
  ],
  globals: [collection('banner', [text('note')], open)],
})

export const ledgerPlugin = (options) =>
  payloadCache({ ...PATIENT, collections: { '*': true }, globals: { '*': true }, ...options })

/** Starts a server once another program has run `setUp`. */
export async function startLedger(origin, setUp = [], options = {}, config = {}) {
  const outside = (text) => runOn(origin.plain.payload.db.drizzle, text)
  for (const statement of setUp) await outside(statement)
  const site = await startSite(origin, ledgerPlugin(options), config)
  const run = (text) => runOn(site.payload.db.drizzle, text)
  const plainRows = ({ rows }) => rows.map((row) => ({ ...row }))
  const rowsOf = (text) => run(text).then(plainRows)
  return {
    ...site,
    outside,
    run,
    rowsOf,
    /** The query's result is stored, and the write changes it. */
    async expectFollowed(text, write) {
      const { get, runs } = remembered(site, () => rowsOf(text))
      const before = await get()
      expect([await get(), runs()]).toEqual([plainRows(await outside(text)), 1])
      await write()
      expect(await get()).toEqual(plainRows(await outside(text)))
      expect(await get()).not.toEqual(before)
    },
    /** The computation runs each time, for this reason. */
    async expectUnstored(compute, reason = 'raw SQL that cannot be followed') {
      const reasons = []
      const stop = site.cache.on('load', (load) => load.derived && reasons.push(load.spoiledBy))
      const { get, runs } = remembered(site, compute.call ? compute : () => rowsOf(compute))
      await get()
      await get()
      await expect.poll(() => reasons[0]).toBe(reason)
      stop()
      expect(runs()).toBe(2)
    },
  }
}

/** Moves the clock past the time for which the catalogue is trusted. */
export function ageCatalogue() {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 11_000, shouldAdvanceTime: true })
  onTestFinished(() => void vi.useRealTimers())
}
