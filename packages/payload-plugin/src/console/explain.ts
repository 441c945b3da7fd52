import type { Explanation } from '@larder/core/integration'

/** The browser is given `REASONS` as data, since importing it would bundle server code. */
export type Explanations = Record<string, Explanation>

/** A key that ends in `…` explains every reason that begins like it, such as `status 404`. */
export function explain(all: Explanations, reason: string): { meaning: string; advice: string } {
  const covers = (key: string) => key.endsWith('…') && reason.startsWith(key.slice(0, -1))
  const key = reason in all ? reason : (Object.keys(all).find(covers) ?? reason)
  const [meaning, advice] = all[key] ?? [reason, 'Turn on debug to see which reads these are.']
  return { meaning: key === reason ? meaning : `${meaning}: ${reason}`, advice }
}
