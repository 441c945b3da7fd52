export interface PropertyObserver {
  /** Is given the value of a property that is read, and gives what the reader gets. */
  get(name: PropertyKey, value: unknown): unknown
  /** Is given a value that is about to be assigned, and gives the one to keep. */
  set?(name: PropertyKey, value: unknown): unknown
  /** The property cannot be redefined, so its reads cannot be seen. */
  unobservable(name: PropertyKey): void
}

/**
 * The names of an object's own and inherited properties, up to some prototype.
 *
 * @example
 * reads.observeCalls(session, onCall, membersOf(session).filter(isPublic))
 */
export function membersOf(target: object, base: object = Object.prototype): PropertyKey[] {
  const names = new Set<PropertyKey>()
  for (let from = target; from && from !== base; from = Object.getPrototypeOf(from)) {
    for (const name of Reflect.ownKeys(from)) names.add(name)
  }
  names.delete('constructor')
  return [...names]
}

/**
 * Reports the use of a property, until the returned function is called. It works in place, by
 * accessors: a proxy would be another object to a `WeakMap` and to native code.
 */
export function observeProperty(target: object, name: PropertyKey, observer: PropertyObserver) {
  let own = Object.getOwnPropertyDescriptor(target, name)
  const current = () => own ?? inherited(target, name)

  function get(this: unknown): unknown {
    const property = current()
    return observer.get(name, property?.get ? property.get.call(this) : property?.value)
  }

  function set(this: unknown, given: unknown): void {
    const value = observer.set ? observer.set(name, given) : given
    const setter = current()?.set
    if (setter) setter.call(this, value)
    else own = { configurable: true, enumerable: true, writable: true, ...own, value }
  }

  const isReadOnly = current() !== undefined && !current()?.set && !current()?.writable
  const accessor = { configurable: true, enumerable: own?.enumerable ?? false, get }
  if (!Reflect.defineProperty(target, name, isReadOnly ? accessor : { ...accessor, set })) {
    return void observer.unobservable(name)
  }
  return () => {
    // The app may have deleted or redefined the property meanwhile.
    if (Object.getOwnPropertyDescriptor(target, name)?.get !== get) return
    if (own) Reflect.defineProperty(target, name, own)
    else Reflect.deleteProperty(target, name)
  }
}

function inherited(target: object, name: PropertyKey): PropertyDescriptor | undefined {
  const prototype = Object.getPrototypeOf(target)
  return prototype
    ? (Object.getOwnPropertyDescriptor(prototype, name) ?? inherited(prototype, name))
    : undefined
}
