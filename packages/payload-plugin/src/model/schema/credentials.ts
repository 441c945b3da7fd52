import type { Secrets } from '@larder/core/integration'
import type { FlattenedField } from 'payload'

/** The fields in which Payload keeps a user's secrets. */
export const CREDENTIALS = [
  'hash',
  'salt',
  'resetPasswordToken',
  '_verificationToken',
  'apiKey',
  'apiKeyIndex',
  'sessions',
]

/**
 * The secrets in the rows of an auth collection: Payload's own, and whatever is `hidden`, as an
 * OAuth token would be. Payload removes them only after the database.
 */
export function credentialsOf(fields: readonly FlattenedField[]): string[] {
  const hidden = fields.filter((field) => field.hidden).map((field) => field.name)
  return [...new Set([...CREDENTIALS, ...hidden])]
}

/** Whether a result has a value for one of them, or a filter a condition on one, at any depth. */
export function holdsCredentials(credentials: readonly string[], value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false
  return Object.entries(value).some(([path, item]) =>
    leadsTo(credentials, path)
      ? item !== null && item !== undefined && !(Array.isArray(item) && item.length === 0)
      : holdsCredentials(credentials, item),
  )
}

/** The credentials that a result holds, if it holds any. */
export function secretsIn(
  names: readonly string[],
  result: unknown,
  decrypt: (text: string) => string,
): Secrets | undefined {
  if (!holdsCredentials(names, result)) return undefined

  function textsIn(value: unknown, isSecret: boolean): string[] {
    // A PIN is worth looking for, and a count of failed logins is not.
    if (typeof value === 'number') return isSecret && value >= 1000 ? [`${value}`] : []
    if (typeof value === 'string') return isSecret ? [value] : []
    if (typeof value !== 'object' || value === null) return []
    return Object.entries(value).flatMap(([path, item]) => [
      ...textsIn(item, isSecret || leadsTo(names, path)),
      ...(path === 'apiKey' ? decrypted(item) : []),
    ])
  }

  /** Payload decrypts an API key after the database, and a computation gets that text. */
  function decrypted(value: unknown): string[] {
    try {
      return typeof value === 'string' ? [decrypt(value)] : []
    } catch {
      return []
    }
  }

  return { names, texts: textsIn(result, false) }
}

function leadsTo(credentials: readonly string[], path: string): boolean {
  return (
    credentials.includes(path) || path.split(/\.|__/).some((name) => credentials.includes(name))
  )
}
