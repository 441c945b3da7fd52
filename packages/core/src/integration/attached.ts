/**
 * Gives a function that finds some state on an object, and creates it on first use. Unlike a
 * WeakMap, it works through a proxy of the object, and for each copy of a module that a bundler makes.
 *
 * @example
 * const countsOf = attached('my counts', () => ({ reads: 0 }))
 * countsOf(request).reads++
 */
export function attached<State>(name: string, create: () => State): (owner: object) => State {
  const key = Symbol.for(`larder.${name}`)
  return (owner) => {
    const found = (owner as { [key]?: State })[key]
    if (found) return found
    const state = create()
    Reflect.defineProperty(owner, key, { value: state })
    return state
  }
}
