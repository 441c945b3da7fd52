/** What the key of a computed result says of it. */
export interface ComputedKey {
  readonly kind: 'response' | 'graphql' | 'remember'
  /** A response's slug, a GraphQL operation's name, or the first segment of any other key. */
  readonly name: string
  /** A response's operation, such as `find`. */
  readonly operation: string | undefined
  /** What tells it from others of its name. It may hold a visitor's text. */
  readonly detail: string
}

export function readComputedKey(key: string): ComputedKey {
  const [first = '', second = '', third] = key.split(':', 3)
  if (first === 'responses' && third) {
    const rest = key.slice(first.length + second.length + third.length + 3)
    const detail = rest.replace(/~[^~]*$/, '')
    return { kind: 'response', name: second, operation: third, detail }
  }
  return first === 'graphql' && second
    ? { kind: 'graphql', name: second, operation: undefined, detail: '' }
    : { kind: 'remember', name: first, operation: undefined, detail: key }
}

/** The dependencies that stand for data, such as `posts:#id=7`, and not for keys and patterns. */
export function dataDependencies(dependencies: readonly string[], ownKey: string): string[] {
  const read = dependencies.filter((name) => !name.startsWith('*') && !ownKey.startsWith(name))
  const exact = read.filter((name) => name.includes(':#'))
  // Where stamps are by collection, only the first segments are left.
  return exact.length > 0 ? exact : read.filter((name) => /^[^:]*:$/.test(name))
}
