/** Registered by name, because bundlers can load this module more than once. */
const DRIVER = Symbol.for('larder.driver')

type ClientMethod = (...args: unknown[]) => unknown

/** A replaced method as callers get it. Once a patch has taken its place, it calls `beneath`. */
type Offered = ClientMethod & { beneath?: ClientMethod | undefined }

/**
 * Gives a proxy of one of a driver's objects, with some methods replaced. The object itself is left as it
 * is: the host's own statements go straight to it, and other hosts may share it. Only methods are
 * intercepted, so a client that is itself called, as a template tag is, needs a wrapper of its own.
 */
export function standIn<Client extends object>(driver: Client, replaced: object): Client {
  const bound = new WeakMap<object, ClientMethod>()
  const offered = new Map<PropertyKey, Offered>()

  function bind(method: ClientMethod): ClientMethod {
    const call: ClientMethod = (...args) => {
      const result = method.apply(driver, args)
      return result === driver ? proxy : result
    }
    bound.set(method, call)
    return call
  }

  function offer(name: PropertyKey): Offered {
    const method: Offered = (...args) =>
      (method.beneath ?? Reflect.get(replaced, name)).apply(driver, args)
    offered.set(name, method)
    return method
  }

  /**
   * Apps wrap `query` or `connect` to trace or to set a role, and mean the host's statements too. So
   * a patch goes on the driver, and the method that it wraps must not look at a statement again.
   */
  function patch(name: PropertyKey, value: Offered | undefined): unknown {
    const current = offered.get(name)
    if (current) current.beneath = Reflect.get(driver, name) as ClientMethod
    offered.delete(name)
    const restored = Object.hasOwn(replaced, name) && value?.beneath
    if (!restored) return value
    value.beneath = undefined
    offered.set(name, value)
    return restored
  }

  const proxy: Client = new Proxy(driver, {
    get(_, name) {
      if (name === DRIVER) return driver
      const value: unknown = Reflect.get(driver, name)
      if (typeof value !== 'function' || isClass(name)) return value
      if (Object.hasOwn(replaced, name)) return offered.get(name) ?? offer(name)
      // Methods with private fields work only on the object itself.
      return bound.get(value) ?? bind(value as ClientMethod)
    },
    set: (_, name, value) => Reflect.set(driver, name, patch(name, value)),
    defineProperty: (_, name, given) =>
      Reflect.defineProperty(
        driver,
        name,
        'value' in given ? { ...given, value: patch(name, given.value) } : given,
      ),
  })
  return proxy
}

/**
 * Gives the driver's own object behind a stand-in. Anything else is returned as it is.
 *
 * @example
 * await originalOf(watched).query('SELECT 1') // The cache does not see this.
 */
export function originalOf<Client>(given: Client): Client {
  return (given as { [DRIVER]?: Client } | undefined)?.[DRIVER] ?? given
}

function isClass(name: string | symbol): boolean {
  return name === 'constructor' || (typeof name === 'string' && /^_?[A-Z]/.test(name))
}
