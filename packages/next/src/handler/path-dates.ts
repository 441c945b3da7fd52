import { digest } from '@larder/core/adapter'
import { ANY_PATH, type PageStore } from './page-store.ts'

/**
 * A time since which none of a page's path tags has been revalidated. Pages share fetched
 * responses, and `revalidatePath` outdates those only for the pages that it names.
 *
 * The time is an entry under those tags. If it is lost, a later time takes its place.
 */
export function unrevalidatedSince(store: PageStore, tags: readonly string[]): Promise<number> {
  return dateUnder(store, tags, () => dateUnder(store, [ANY_PATH], Date.now))
}

async function dateUnder(
  store: PageStore,
  tags: readonly string[],
  find: () => number | Promise<number>,
): Promise<number> {
  const key = `next/since/${digest(JSON.stringify(tags))}`
  const known = await store.find<number>(key)
  if (known !== undefined) return known
  const begun = await store.begin()
  const date = await find()
  if (begun) await store.save(key, date, tags, begun)
  return date
}
