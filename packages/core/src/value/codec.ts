import { isTextList } from '../key/key-list.ts'
import type { Entry } from '../store/contract.ts'
import { applyPatches, type Patch, toJson } from './patches.ts'

/** Every entry of this format begins with this, so that no client parses it as JSON. */
const ENTRY_FORMAT = 'e1.'

/** Marks an expiry that follows the last stamp, where earlier readers of this format ignore it. */
const EXPIRY = '@'

type StoredEntry = [
  stamps: string[],
  dependencies: readonly string[],
  freshUntil: number,
  cost: number,
  patches: Patch[],
  value: unknown,
]

/**
 * Encodes an entry as well-formed text.
 * @example await redis.set(name, encodeEntry(entry), 'PX', ttl)
 */
export function encodeEntry(entry: Entry): string {
  const { stamps, dependencies, freshUntil, expiresAt, cost, value } = entry
  const { json, patches } = toJson(value)
  const dated = expiresAt === undefined ? [...stamps] : [...stamps, EXPIRY + expiresAt]
  const fields: StoredEntry = [dated, dependencies, freshUntil, cost, patches, json]
  return ENTRY_FORMAT + JSON.stringify(fields)
}

/**
 * Decodes an entry, or gives `undefined` if the text is damaged or of another format.
 * @example const entry = text === null ? undefined : decodeEntry(text)
 */
export function decodeEntry(text: string): Entry | undefined {
  if (!text.startsWith(ENTRY_FORMAT)) return undefined
  try {
    const fields: unknown = JSON.parse(text.slice(ENTRY_FORMAT.length))
    if (!isStoredEntry(fields)) return undefined
    const [stamps, dependencies, freshUntil, cost, patches, json] = fields
    const value = applyPatches(json, patches)
    if (!stamps.at(-1)?.startsWith(EXPIRY)) return { value, stamps, dependencies, freshUntil, cost }
    const expiresAt = Number(stamps.pop()?.slice(EXPIRY.length)) || 0
    return { value, stamps, dependencies, freshUntil, expiresAt, cost }
  } catch {
    return undefined
  }
}

function isStoredEntry(fields: unknown): fields is StoredEntry {
  return (
    Array.isArray(fields) &&
    fields.length === 6 &&
    isTextList(fields[0]) &&
    isTextList(fields[1]) &&
    typeof fields[2] === 'number' &&
    typeof fields[3] === 'number' &&
    Array.isArray(fields[4])
  )
}
