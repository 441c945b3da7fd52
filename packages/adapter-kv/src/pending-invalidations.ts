import { Account } from './put-queue.ts'

/** The stamps that this isolate is writing, or still has to replace. */
export class Ledger {
  readonly #accounts = new Map<string, Account>()

  get size(): number {
    return this.#accounts.size
  }

  owes(name: string): boolean {
    return this.#accounts.get(name)?.owes ?? false
  }

  open(name: string): Account {
    const account = this.#accounts.get(name) ?? new Account()
    this.#accounts.set(name, account)
    return account
  }

  /** Forgets a stamp that needs nothing more. */
  tidy(name: string): void {
    const account = this.#accounts.get(name)
    if (account && !account.owes && !account.busy) this.#accounts.delete(name)
  }

  /** Up to `limit` stamps whose invalidation is owed and can be tried again now. */
  due(limit: number): [string, Account][] {
    const due: [string, Account][] = []
    for (const [name, account] of this.#accounts) {
      this.tidy(name)
      if (account.owes && account.ready && due.push([name, account]) === limit) break
    }
    return due
  }

  clear(): void {
    this.#accounts.clear()
  }
}
