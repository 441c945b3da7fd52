import { searchForAny } from './text-search.ts'

/** The credentials in a value, which keep it and anything made from them out of a shared store. */
export interface Secrets {
  /** The names of the properties that hold them. */
  readonly names: readonly string[] | Set<string>
  /** Their texts, which a computation may have moved elsewhere. */
  readonly texts: readonly string[] | Set<string>
}

/**
 * Adds a read's secrets to those of a computation. `gathered` is what the last call gave, and grows
 * in place: a copy for each read would make the work grow with the square of their number.
 */
export function mergeSecrets(gathered: Secrets | undefined, more: Secrets): Secrets {
  const grow = (list: Secrets['texts'] | undefined, added: Secrets['texts']) => {
    const all = list instanceof Set ? list : new Set(list)
    for (const one of added) all.add(one)
    return all
  }
  return { names: grow(gathered?.names, more.names), texts: grow(gathered?.texts, more.texts) }
}

/** Says whether any of the secrets occurs in a value, which must be one that `measure` accepts. */
export function holdsSecrets(value: unknown, secrets: Secrets): boolean {
  const names = [...secrets.names]
  // A result may be JSON itself, as a response body is.
  const forms = [...secrets.texts].flatMap((text) => [text, JSON.stringify(text).slice(1, -1)])
  const hasText = searchForAny(new Set(forms.filter(Boolean)))
  const hasProperty = (json: string, name: string) =>
    json
      .split(`"${name}":`)
      .slice(1)
      .some((rest) => !/^(null|\[\])/.test(rest))

  function visit(item: unknown): boolean {
    if (typeof item === 'string') {
      return hasText(item) || names.some((name) => hasProperty(item, name))
    }
    if (typeof item !== 'object' || item === null) return false
    if (item instanceof ArrayBuffer || item instanceof Uint8Array) {
      return visit(new TextDecoder().decode(item))
    }
    if (item instanceof Map || item instanceof Set) return visit([...item])
    return Object.entries(item).some(
      ([name, inner]) => (names.includes(name) && !isEmpty(inner)) || visit(name) || visit(inner),
    )
  }
  return visit(value)
}

function isEmpty(value: unknown): boolean {
  return value === null || value === undefined || (Array.isArray(value) && value.length === 0)
}
