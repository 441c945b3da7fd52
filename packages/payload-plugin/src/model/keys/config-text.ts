import { kindOf } from '@larder/core/integration'
import type { SanitizedConfig } from 'payload'

/** These settings shape no result, and may differ between the servers of one release. */
const LEFT_OUT = ['bin', 'db', 'email', 'logger', 'paths', 'plugins', 'typescript']

/**
 * Text that differs between two configs if any value in them does, or the source of any function.
 * It leaves out only what is known not to matter, so a setting that Payload adds later counts.
 */
export function configText(config: SanitizedConfig): string {
  const parts: unknown[] = []
  const seen = new Map<object, number>()

  function visit(value: unknown): void {
    if (typeof value !== 'object' || value === null) {
      parts.push(`${typeof value} ${String(value)}`)
    } else if (seen.has(value)) {
      // Blocks may contain themselves.
      parts.push(seen.get(value))
    } else {
      seen.set(value, seen.size)
      visitObject(value)
      parts.push('end')
    }
  }

  function visitObject(value: object): void {
    const kind = kindOf(value)
    if (kind === 'Map' || kind === 'Set') visit([...(value as Set<unknown>)])
    else if (kind === 'Date') parts.push(value)
    else if (value instanceof RegExp || value instanceof URL) parts.push(String(value))
    // An instance, such as a service's client, holds the state of this process.
    else if (!kind) parts.push(value.constructor?.name)
    else {
      for (const [name, property] of Object.entries(Object.getOwnPropertyDescriptors(value))) {
        parts.push(name)
        visit(property.get ?? property.value)
      }
    }
  }

  // Larder's own settings hold the adapter and its address. Those that count are added below.
  const { larder, ...custom } = config.custom ?? {}
  const { collections, globals, responses } = larder ?? {}
  const settings = Object.entries(config).filter(([name]) => !LEFT_OUT.includes(name))
  visit({ ...Object.fromEntries(settings), custom, larder: [collections, globals, responses] })
  return JSON.stringify(parts)
}
