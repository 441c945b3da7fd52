import type { Finding, Store } from '@larder/core/adapter'

type ReadArguments = Parameters<NonNullable<Store['readAndClaim']>>
type Answer = Promise<Finding | 'unchanged'>

interface OpenReads {
  /** Reads of the key that have not been answered. */
  open: number
  /** The one that is waiting to be sent. */
  next?: { args: ReadArguments; answer: Answer } | undefined
}

/**
 * Lets concurrent reads of one key share commands. A lone read is sent at once. One that finds
 * another under way waits for the end of this turn of the event loop, and those that come meanwhile
 * join it. So no read shares a command that was sent before it began.
 */
export function shareReads(send: (...args: ReadArguments) => Answer) {
  const byKey = new Map<string, OpenReads>()

  return (...args: ReadArguments): Answer => {
    const [key] = args
    if (key === undefined) return send(...args)
    const busy = byKey.get(key)
    if (busy?.next && isSame(busy.next.args, args)) return busy.next.answer

    const reads = busy ?? { open: 0 }
    let answer: Answer
    if (busy && !busy.next) {
      answer = new Promise((resolve) => {
        setImmediate(() => {
          busy.next = undefined
          resolve(send(...args))
        })
      })
      busy.next = { args, answer }
    } else answer = send(...args)

    if (reads.open++ === 0) byKey.set(key, reads)
    const close = () => --reads.open === 0 && byKey.delete(key)
    answer.then(close, close)
    return answer
  }
}

function isSame([, names, terms]: ReadArguments, [, otherNames, other]: ReadArguments): boolean {
  return (
    terms.known === other.known &&
    terms.claim?.ttl === other.claim?.ttl &&
    areSame(names, otherNames) &&
    areSame(terms.claim?.spare ?? [], other.claim?.spare ?? [])
  )
}

function areSame(one: readonly string[], other: readonly string[]): boolean {
  return one === other || (one.length === other.length && one.every((name, i) => name === other[i]))
}
