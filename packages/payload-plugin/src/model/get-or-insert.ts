interface AnyMap<Key, Value> {
  get(key: Key): Value | undefined
  set(key: Key, value: Value): unknown
}

/** Is `Map.prototype.getOrInsertComputed`, which Node 20 lacks. */
export function getOrInsert<K, V>(map: AnyMap<K, V>, key: K, create: () => NoInfer<V>): V {
  const value = map.get(key) ?? create()
  map.set(key, value)
  return value
}
