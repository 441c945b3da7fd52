import { originalOf } from '@larder/sql'
import type { Drizzle } from '../../upstream/drizzle.ts'
import type { Database } from '../replace-method.ts'
import { reroute } from './drizzle.ts'

const views = new WeakMap<Database, Database>()
const bypasses = new WeakMap<object, Drizzle>()

/**
 * A view of the adapter whose statements go straight to the driver. Payload's methods run on it,
 * since the plugin knows what they do. Any statement on another handle is the app's, so a hook's raw
 * SQL is seen even while a write of Payload's is under way on the same connection.
 */
export function unwatched(db: Database): Database {
  let view = views.get(db)
  if (!view) {
    view = 'rawTables' in db ? createView(db) : db
    views.set(db, view).set(view, view)
  }
  return view
}

/**
 * Lets the view send past the stand-in of one of Payload's handles. The view uses any other handle
 * as it is, since one that the app put in its place may choose a connection for each call.
 */
export function addBypass(handle: Drizzle): void {
  bypasses.set(handle, reroute(handle, originalOf))
}

function createView(db: Database): Database {
  const bypass = (handle: unknown) => bypasses.get(handle as object) ?? handle
  const sessions = new Proxy(db.sessions ?? {}, {
    get(_, id) {
      const session = Reflect.get(db.sessions ?? {}, id)
      return bypasses.has(session?.db) ? { ...session, db: bypass(session.db) } : session
    },
  })
  function get(name: string | symbol): unknown {
    if (name === 'sessions') return sessions
    const value = db[name as keyof Database]
    return name === 'drizzle' || name === 'primaryDrizzle' ? bypass(value) : value
  }
  // The target is not `db`, whose fixed properties a proxy would have to report as they are.
  return new Proxy(Object.create(db), {
    get: (_, name) => get(name),
    set: (_, name, value) => Reflect.set(db, name, value),
    // Payload spreads the adapter, as `updateJobs` does from 3.94.
    ownKeys: (target) => [...new Set([...Reflect.ownKeys(db), ...Reflect.ownKeys(target)])],
    getOwnPropertyDescriptor(target, name) {
      const { enumerable } = Reflect.getOwnPropertyDescriptor(db, name) ?? {}
      const shown = enumerable && {
        value: get(name),
        configurable: true,
        enumerable,
        writable: true,
      }
      return Reflect.getOwnPropertyDescriptor(target, name) ?? (shown || undefined)
    },
  })
}
