import { PutQueue } from './put-queue.ts'

/**
 * The stamps that this isolate is writing, or still has to replace. KV takes one write a second for
 * each name, so an invalidation often has to wait, and it may outlive its request.
 */
export class PendingStamps {
  readonly #queues = new Map<string, PutQueue>()

  get size(): number {
    return this.#queues.size
  }

  isPending(name: string): boolean {
    return this.#queues.get(name)?.isPending ?? false
  }

  open(name: string): PutQueue {
    const queue = this.#queues.get(name) ?? new PutQueue()
    this.#queues.set(name, queue)
    return queue
  }

  /** Forgets a stamp that needs nothing more. */
  tidy(name: string): void {
    const queue = this.#queues.get(name)
    if (queue && !queue.isPending && !queue.busy) this.#queues.delete(name)
  }

  /** Gives up to `limit` stamps whose invalidation is pending and can be tried again now. */
  due(limit: number): [string, PutQueue][] {
    const due: [string, PutQueue][] = []
    for (const [name, queue] of this.#queues) {
      this.tidy(name)
      if (queue.isPending && queue.ready && due.push([name, queue]) === limit) break
    }
    return due
  }

  clear(): void {
    this.#queues.clear()
  }
}
