import type { ReactNode } from 'react'
import type { Tally } from '../../runtime/figures/figures.ts'
import { formatCount, formatDuration, formatShare } from './format.ts'

const COLUMNS = Object.entries<(tally: Tally) => string>({
  'From the cache': ({ hits, misses, skips }) => formatShare(hits, hits + misses + skips),
  Hits: ({ hits }) => formatCount(hits),
  Misses: ({ misses }) => formatCount(misses),
  Skips: ({ skips }) => formatCount(skips),
  'Time saved': ({ savedMs }) => formatDuration(savedMs),
})

export function TallyHeadings(): ReactNode {
  return COLUMNS.map(([heading]) => <th key={heading}>{heading}</th>)
}

export function TallyCells({ tally }: { tally: Tally }): ReactNode {
  return COLUMNS.map(([heading, format]) => <td key={heading}>{format(tally)}</td>)
}
