/**
 * Tells a promise from a plain value. Unlike `instanceof`, it is right across realms, and in an app
 * that has replaced the global `Promise`.
 * @example const entry = isPromise(answer) ? await answer : answer
 */
export function isPromise<T>(value: T | Promise<T>): value is Promise<T> {
  return typeof (value as Promise<T> | null | undefined)?.then === 'function'
}
