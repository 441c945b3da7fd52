import { serverlessPlatform } from '@larder/core/adapter'

/** A process that keeps running needs no help to finish storing an entry after it has answered. */
export function defaultWaitUntil(): ((work: Promise<unknown>) => void) | undefined {
  return serverlessPlatform() ? undefined : () => {}
}
