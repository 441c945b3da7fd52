import { attached } from '@larder/core/integration'
import { isMark, isProofTag } from '../proofs/proofs.ts'
import { isStampTag, stampsIn, UNPROVEN } from '../proofs/stamp-tags.ts'
import type { Scope } from '../upstream/next.ts'

/*
 * Next.js adds up the tags of every `'use cache'` in a page, and a host may never refresh a page that
 * has too many. A page whose results are all hits makes no read, and its source may not have started.
 * So each result carries a tag that names the limit, and the tags that every write revalidates. Past
 * the limit, those replace Larder's other tags.
 */

const PREFIX = 'larder-limit-'

/** The form of the tags that stand for dependencies. */
const DEPENDENCY_TAG = /^[0-9a-f]{12}$/

/** For each scope that is watched, which tags it has given up for wider ones. */
const replaced = new WeakMap<Scope, (tag: string) => boolean>()

/** The budgets of a page's own reads, which may go through another source than its results. */
const ownBudgets = attached('tag budgets', () => new Set<string>())

export function setBudget(scope: Scope, maxTags: number, tagsOfAnyWrite: readonly string[]): void {
  const tag = PREFIX + [maxTags, ...tagsOfAnyWrite].join('-')
  if (scope.type === 'cache') scope.tags = [...new Set([...(scope.tags ?? []), tag])]
  else ownBudgets(scope).add(tag)
}

/** Next.js does not say when it has added the last tags, so they are counted whenever it looks. */
export function keepWithinBudget(scope: Scope): void {
  if (replaced.has(scope) || scope.type === 'request' || scope.tags === undefined) return
  let { tags } = scope
  const wide = new Set<string>()
  const isReplaced = (tag: string) => {
    if (wide.size === 0 || wide.has(tag)) return false
    return DEPENDENCY_TAG.test(tag) || (wide.has(UNPROVEN) && isMark(tag))
  }
  const widen = (all: string[], wider: readonly string[]) => {
    for (const tag of wider) wide.add(tag)
    all.splice(0, all.length, ...new Set([...all.filter((tag) => !isReplaced(tag)), ...wide]))
  }
  const fit = (all: string[]) => {
    const carried = all.filter((tag) => tag.startsWith(PREFIX))
    if (carried.length === 0) return
    const budgets = [...carried, ...ownBudgets(scope)].map(parse)
    const limit = Math.min(...budgets.map(({ maxTags }) => maxTags))
    const isOver = () => all.length > limit && all.filter(mayReachHost).length > limit
    const tagsOfAnyWrite = budgets.flatMap((budget) => budget.tagsOfAnyWrite)
    if (wide.size > 0 || isOver()) widen(all, tagsOfAnyWrite)
    // Each result may also have a proof, which a host does not need and Larder's caches do.
    if (isOver() && all.some((tag) => isProofTag(tag) || isUnproven(tag))) widen(all, [UNPROVEN])
  }
  replaced.set(scope, isReplaced)
  Reflect.defineProperty(scope, 'tags', {
    get() {
      if (Array.isArray(tags)) fit(tags)
      return tags
    },
    set(given: string[] | null) {
      tags = given
    },
  })
}

/** Whether a scope does without this tag, because it has a wider one. */
export function hasWiderTag(scope: Scope, tag: string): boolean {
  return replaced.get(scope)?.(tag) ?? false
}

/** Only Larder's own caches get real stamps, and those have no limit. */
function mayReachHost(tag: string): boolean {
  return !isStampTag(tag) || isUnproven(tag)
}

function isUnproven(tag: string): boolean {
  return stampsIn([tag]) === undefined
}

function parse(tag: string) {
  const [maxTags, ...tagsOfAnyWrite] = tag.slice(PREFIX.length).split('-')
  return { maxTags: Number(maxTags), tagsOfAnyWrite }
}
