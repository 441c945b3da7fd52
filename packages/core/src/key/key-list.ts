export function isTextList(list: unknown): list is string[] {
  return Array.isArray(list) && list.every((item) => typeof item === 'string')
}

export function checkKeyList(list: readonly string[]): void {
  if (isTextList(list)) return
  throw new TypeError('Expected a list of keys or patterns, such as meta.invalidateKeys.')
}
