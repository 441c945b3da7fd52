import type { Explanation } from '@larder/core/integration'

/** The browser is given `REASONS` as data, since importing it would bundle server code. */
export type Explanations = Record<string, Explanation>

export function explain(all: Explanations, reason: string): { meaning: string; advice: string } {
  const [meaning, advice] = all[reason] ?? [reason, 'Turn on debug to see which reads these are.']
  return { meaning, advice }
}
