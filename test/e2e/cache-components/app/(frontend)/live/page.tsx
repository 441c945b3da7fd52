import { getCache } from '@larder/payload-plugin'
import config from '@payload-config'
import { getPayload } from 'payload'
import { Suspense } from 'react'

const find = async (payload) => (await payload.findByID({ collection: 'media', id: 13 })).alt

const READS = {
  find,
  remember: (payload) => getCache(payload).remember('live', () => find(payload)),
  async sql({ db }) {
    return (await db.drizzle.execute('SELECT alt FROM media WHERE id = 13')).rows[0].alt
  },
}

/** The time tells one render from another. Next.js allows it only after real I/O. */
async function Live({ read }) {
  const text = await read(await getPayload({ config }))
  return <output>{`${text} at ${Date.now()}`}</output>
}

export default function Page() {
  return Object.entries(READS).map(([name, read]) => (
    <Suspense key={name} fallback={`Waiting for ${name}`}>
      <Live read={read} />
    </Suspense>
  ))
}
