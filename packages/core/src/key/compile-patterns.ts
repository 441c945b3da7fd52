import { checkKeyList } from './key-list.ts'
import { compilePattern, type Matcher } from './pattern.ts'

/**
 * Patterns filed by the text before their first wildcard, and under that by the text after their
 * last one, read backwards. A key is tried only against those that begin and end as it does.
 */
interface TrieNode {
  readonly next: Map<number, TrieNode>
  byTail: TrieNode | undefined
  readonly matchers: Matcher[]
}

/**
 * Gives a test of whether a key matches any of these keys and patterns.
 * @example const outdated = keys.filter(compilePatterns(['posts:*', 'users:1']))
 */
export function compilePatterns(patterns: readonly string[]): (key: string) => boolean {
  checkKeyList(patterns)
  if (patterns.length === 1) return compilePattern(patterns[0] as string)

  const keys = new Set<string>()
  const byHead = newNode()
  for (const pattern of new Set(patterns)) {
    if (pattern.includes('*')) file(byHead, pattern)
    else keys.add(pattern)
  }
  return (key) => matchesByHead(byHead, key) || keys.has(key)
}

function file(byHead: TrieNode, pattern: string): void {
  let node = byHead
  for (let at = 0; pattern[at] !== '*'; at++) node = childOf(node, pattern.charCodeAt(at))
  node.byTail ??= newNode()
  node = node.byTail
  for (let at = pattern.length - 1; pattern[at] !== '*'; at--) {
    node = childOf(node, pattern.charCodeAt(at))
  }
  node.matchers.push(compilePattern(pattern))
}

function matchesByHead(root: TrieNode, key: string): boolean {
  for (let node: TrieNode | undefined = root, at = 0; node; at++) {
    if (node.byTail && matchesByTail(node.byTail, key)) return true
    node = at < key.length ? node.next.get(key.charCodeAt(at)) : undefined
  }
  return false
}

function matchesByTail(root: TrieNode, key: string): boolean {
  for (let node: TrieNode | undefined = root, at = key.length - 1; node; at--) {
    for (const matcher of node.matchers) if (matcher(key)) return true
    node = at >= 0 ? node.next.get(key.charCodeAt(at)) : undefined
  }
  return false
}

function childOf(node: TrieNode, code: number): TrieNode {
  const child = node.next.get(code) ?? newNode()
  node.next.set(code, child)
  return child
}

function newNode(): TrieNode {
  return { next: new Map(), byTail: undefined, matchers: [] }
}
