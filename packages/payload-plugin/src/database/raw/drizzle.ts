import type { Drizzle } from '../../upstream/drizzle.ts'

type RouteClient = (client: object) => object

const PRIMARY_MEMBERS: PropertyKey[] = ['insert', 'update', 'delete', 'execute', 'transaction']
const REPLICA_MEMBERS: PropertyKey[] = ['select', 'selectDistinct', 'selectDistinctOn', 'query']

export function isDrizzle(value: unknown): value is Drizzle {
  return Boolean((value as Partial<Drizzle> | undefined)?.session?.client)
}

/** A second handle on the same connection, which reaches the driver through `route(client)`. */
export function reroute(drizzle: Drizzle, route: RouteClient): Drizzle {
  if (drizzle.$primary) return withReplicas(drizzle, drizzle.$primary, route)
  const { client, tx } = drizzle.session
  const session = derive(drizzle.session, tx ? { tx: route(tx) } : { client: route(client) })
  // There is a builder for each table, and a transaction uses few of them.
  const query = new Proxy(drizzle.query ?? {}, {
    get(builders, table) {
      const builder = Reflect.get(builders, table)
      return builder?.session ? copyWith(builder, { session }) : builder
    },
  })
  return derive(drizzle, { session, query })
}

/** Drizzle's own object sends each method to a handle that it keeps out of reach. */
function withReplicas(drizzle: Drizzle, given: Drizzle, route: RouteClient): Drizzle {
  const $primary = reroute(given, route)
  const replicas = (drizzle.$replicas ?? []).map((replica) => reroute(replica, route))
  const anyReplica = () => replicas[Math.floor(Math.random() * replicas.length)] ?? $primary
  return new Proxy(drizzle, {
    get(_, name) {
      if (name === '$primary') return $primary
      const reads = REPLICA_MEMBERS.includes(name)
      if (!reads && !PRIMARY_MEMBERS.includes(name)) return Reflect.get(drizzle, name)
      const handle = reads ? anyReplica() : $primary
      const member = Reflect.get(handle, name)
      return typeof member === 'function' ? member.bind(handle) : member
    },
  })
}

/** The result inherits all else from `value`, and so follows whatever is patched later. */
function derive<Value extends object>(value: Value, changes: object): Value {
  return Object.assign(Object.create(value), changes)
}

function copyWith<Value extends object>(value: Value, changes: object): Value {
  return Object.assign(Object.create(Object.getPrototypeOf(value)), value, changes)
}
