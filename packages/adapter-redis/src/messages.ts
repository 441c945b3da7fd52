import { GLOBAL_EPOCH } from '@larder/core/adapter'

/** Redis cuts off a subscriber that falls behind, so a longer message names the global epoch. */
const MAX_MESSAGE_LENGTH = 256 * 1024

/** Tells local tiers that these dependencies were invalidated or held. */
export function toMessage(dependencies: readonly string[]): string {
  const message = JSON.stringify(dependencies)
  return message.length <= MAX_MESSAGE_LENGTH ? message : JSON.stringify([GLOBAL_EPOCH])
}

/** A message that cannot be read may have named anything. */
export function fromMessage(message: string): readonly string[] {
  try {
    const names: unknown = JSON.parse(message)
    const isList = Array.isArray(names) && names.every((name) => typeof name === 'string')
    return isList ? names : [GLOBAL_EPOCH]
  } catch {
    return [GLOBAL_EPOCH]
  }
}
