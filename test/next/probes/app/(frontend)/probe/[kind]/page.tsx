import { getCache } from '@larder/payload-plugin'
import config from '@payload-config'
import { unstable_cache } from 'next/cache'
import { getPayload } from 'payload'
import { readText } from '@/probe.ts'

async function cachedText() {
  'use cache'
  return readText()
}

const upstream = (path: string, options = {}) =>
  fetch(`${process.env.UPSTREAM}${path}`, options).then((response) => response.text())

const fetched = () => upstream('/count', { cache: 'force-cache', next: { tags: ['own'] } })

async function gated(read: () => Promise<string>) {
  const text = await read()
  await upstream('/gate')
  return text
}

const KINDS = {
  'use-cache': cachedText,
  remembered: async (payload) => getCache(payload).remember('probe', readText),
  // Unlike the one above, this page is not rendered by the build.
  recomputed: async (payload) => getCache(payload).remember('probe', readText),
  'remembered-use-cache': async (payload) => getCache(payload).remember('outer', cachedText),
  'unstable-cache': () => unstable_cache(readText)(),
  async skipped(payload) {
    const context = { cache: { skip: true } }
    return (await payload.findByID({ collection: 'media', id: 13, context })).alt
  },
  metadata: () => null,
  gated: () => gated(readText),
  'gated-use-cache': () => gated(cachedText),
  fetched,
  'fetched-too': fetched,
  timed: () => upstream('/count?timed', { next: { revalidate: 1 } }),
}

export function generateStaticParams() {
  return [{ kind: 'use-cache' }, { kind: 'remembered' }]
}

export async function generateMetadata({ params }) {
  return (await params).kind === 'metadata' ? { other: { probe: await readText() } } : {}
}

export default async function Page({ params }) {
  return <output>{await KINDS[(await params).kind](await getPayload({ config }))}</output>
}
