import { escapeText } from './escape.ts'

/** A name with its punctuation, for each place that it can have in a key. */
interface Labels {
  segment: string
  first: string
  later: string
  option: string
}

// Names can come from visitors, so what is remembered of them is bounded.
const MAX_NAMES = 1000
const MAX_NAME_LENGTH = 64

const known = /* @__PURE__ */ new Map<string, Labels>()

/** Labels are memoised, since each concatenation slows a key down and an app uses few names. */
export function labelsOf(name: string): Labels {
  let labels = known.get(name)
  if (labels) return labels
  const text = escapeText(name)
  labels = { segment: `${text}:`, first: `${text}=`, later: `&${text}=`, option: `&~${text}=` }
  if (known.size === MAX_NAMES) known.clear()
  if (name.length <= MAX_NAME_LENGTH) known.set(name, labels)
  return labels
}
