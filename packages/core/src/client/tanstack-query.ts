import { compilePatterns } from '../key/compile-patterns.ts'

/** As much of TanStack Query 5 as is used here, so that it need not be installed. */
interface QueryClient {
  getQueryCache(): { getAll(): TanStackQuery[] }
  invalidateQueries(filters: { predicate(query: TanStackQuery): boolean }): Promise<void>
}

interface TanStackQuery {
  readonly queryKey: readonly unknown[]
  readonly state: { readonly data: unknown; readonly fetchStatus: string }
  readonly promise: Promise<unknown> | undefined
}

/** A query's result, or an infinite query's pages of them. */
type Data = { meta?: { cacheKeys?: unknown }; pages?: unknown } | null | undefined

/**
 * Invalidates the TanStack queries that a mutation's keys match. A query's keys are the
 * `meta.cacheKeys` of its data, and the strings in its `queryKey`.
 * @example await invalidateQueries(queryClient, meta.invalidateKeys)
 */
export function invalidateQueries(
  client: QueryClient,
  invalidateKeys: readonly string[],
): Promise<void> {
  const isMatch = compilePatterns(invalidateKeys)
  const predicate = ({ queryKey, state }: TanStackQuery) =>
    [...queryKey, ...keysIn(state.data as Data)].some(
      (key) => typeof key === 'string' && isMatch(key),
    )

  // A fetch under way may have read before the mutation, and shows its keys only when it ends.
  for (const query of client.getQueryCache().getAll()) {
    if (query.state.fetchStatus === 'idle') continue
    const judge = () =>
      client.invalidateQueries({ predicate: (one) => one === query && predicate(one) })
    // Cancelling it brings back the state from before it began, which was not invalidated.
    query.promise?.then(judge, (error) => error?.revert && judge())
  }
  return client.invalidateQueries({ predicate })
}

function keysIn(data: Data): unknown[] {
  const results: Data[] = Array.isArray(data?.pages) ? data.pages : [data]
  return results.flatMap((result) => result?.meta?.cacheKeys ?? [])
}
