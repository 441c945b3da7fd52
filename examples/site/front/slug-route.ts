import type { Metadata } from 'next'
import { redirect } from 'next/navigation'
import { pathOf } from '../content/paths.ts'
import { type Doc, findBySlug, findRedirects } from './queries.ts'

export interface SlugProps {
  params: Promise<{ slug?: string }>
}

export async function documentAt(collection: string, { params }: SlugProps): Promise<Doc> {
  const { slug = 'home' } = await params
  const name = decodeURIComponent(slug)
  if (collection !== 'categories') await followRedirect(pathOf(collection, name))
  return findBySlug(collection, name)
}

/** As in Payload's template, a redirect wins over a document, so every page looks for one. */
async function followRedirect(path: string): Promise<void> {
  const to = (await findRedirects()).find(({ from }) => from === path)?.to
  if (to?.value?.slug) redirect(pathOf(to.relationTo, to.value.slug))
}

export function toMetadata({ title, meta }: Doc): Metadata {
  return { title: meta?.title || title, description: meta?.description }
}
