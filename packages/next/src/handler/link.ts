/** What a handler from `createCacheHandler` offers to renders. */
export interface PageStoreLink {
  readonly prefix: string
  stampOfAnyWrite(): Promise<string | undefined>
}

/** Registered by name, because Next.js loads a cache handler apart from the app's bundle. */
export const PAGE_STORE = Symbol.for('larder.pageStore')

export function pageStoreOf(handler: object | undefined): PageStoreLink | undefined {
  return handler && Reflect.get(handler, PAGE_STORE)
}
