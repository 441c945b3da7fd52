const pages = new Map()

/** Stands for a host's cache: Larder does not know it, and it forgets what is revalidated. */
export default class HostCache {
  async get(key) {
    return pages.get(key) ?? null
  }
  async set(key, value) {
    pages.set(key, { value, lastModified: Date.now() })
  }
  async revalidateTag(tags) {
    for (const [key, { value }] of pages) {
      const own = value?.headers?.['x-next-cache-tags']?.split(',') ?? []
      if (own.some((tag) => tags.includes(tag))) pages.delete(key)
    }
  }
  resetRequestCache() {}
}
