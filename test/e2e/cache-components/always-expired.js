/** Has Next.js render each page and its `'use cache'` for each request, to compare the others with. */
export default class AlwaysExpired {
  async get(_, { kind }) {
    return kind === 'FETCH' ? null : { value: null, lastModified: -1 }
  }
  async set() {}
  async revalidateTag() {}
  resetRequestCache() {}
}
