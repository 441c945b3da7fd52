/** Larder's own `Vary` always names these two, in this order. */
export const VARY_ON_USER = ['authorization', 'cookie']

const JOINS = Symbol.for('larder.joinsVary')

/**
 * Next.js sets a `Vary` before it calls a route, and sends the route's as a second line. A CDN that
 * reads one line would give an editor the visitors' responses. A route cannot reach Node's response,
 * so the lines are joined where Next.js sets them, which means the same (RFC 9110, section 5.3).
 */
export function joinVaryLines(): void {
  const prototype = globalThis.process?.getBuiltinModule?.('node:http')?.ServerResponse?.prototype
  if (!prototype || JOINS in prototype) return
  Reflect.set(prototype, JOINS, true)
  const { setHeader } = prototype
  const own = VARY_ON_USER.join(', ')
  prototype.setHeader = function (name, value) {
    const hasOwnLine =
      Array.isArray(value) && /^vary$/i.test(name) && value.some((line) => `${line}`.includes(own))
    return setHeader.call(this, name, hasOwnLine ? value.join(', ') : value)
  }
}
