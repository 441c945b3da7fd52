/** A view of an object in which some properties are replaced. It follows changes to the others. */
export function overlay<Target extends object>(target: Target, own: object): Target {
  return new Proxy(target, {
    get: (_, name) => Reflect.get(Object.hasOwn(own, name) ? own : target, name),
  })
}
