import config from '@payload-config'
import { draftMode } from 'next/headers'
import { notFound } from 'next/navigation'
import { getPayload, type JsonObject, type Where } from 'payload'
import { cache } from 'react'

/** The example has no generated types. */
export type Doc = JsonObject

export const POSTS_PER_PAGE = 12

/** The document for a page's URL: the published one or, in draft mode, the latest. */
export const findBySlug = cache(async (collection: string, slug: string): Promise<Doc> => {
  const { isEnabled: draft } = await draftMode()
  const payload = await getPayload({ config })
  const { docs } = await payload.find({
    collection,
    where: { slug: { equals: slug } },
    limit: 1,
    pagination: false,
    draft,
    overrideAccess: draft,
  })
  return docs[0] ?? notFound()
})

/** Published posts, newest first, with the fields that a card shows. */
export async function findPosts(query: { where?: Where; page?: number; limit?: number } = {}) {
  const payload = await getPayload({ config })
  return payload.find({
    collection: 'posts',
    select: { title: true, slug: true, categories: true, authors: true, meta: true },
    limit: POSTS_PER_PAGE,
    depth: 1,
    overrideAccess: false,
    ...query,
  })
}

/** The slug of every document that a visitor may read. */
export async function findSlugs(collection: string): Promise<{ slug: string }[]> {
  const payload = await getPayload({ config })
  const { docs } = await payload.find({
    collection,
    select: { slug: true },
    pagination: false,
    depth: 0,
    overrideAccess: false,
  })
  return docs.map(({ slug }) => ({ slug: String(slug) }))
}

/** All the redirects, with only the slugs of the documents that they lead to. */
export const findRedirects = cache(async (): Promise<Doc[]> => {
  const payload = await getPayload({ config })
  const { docs } = await payload.find({
    collection: 'redirects',
    populate: { pages: { slug: true }, posts: { slug: true } },
    pagination: false,
    depth: 1,
    overrideAccess: false,
  })
  return docs
})

export async function findMenu(slug: 'header' | 'footer'): Promise<Doc[]> {
  const payload = await getPayload({ config })
  const { navItems } = await payload.findGlobal({ slug, depth: 1, overrideAccess: false })
  return navItems ?? []
}

/** Leaves out the related documents that a visitor may not read, of which only ids are given. */
export function populated(related: unknown[] | null | undefined): Doc[] {
  return (related ?? []).filter((one): one is Doc => typeof one === 'object' && one !== null)
}
