import type { ReactNode } from 'react'
import type { CountsByReason, Figures } from '../../runtime/figures/figures.ts'
import { type Explanations, explain } from '../explain.ts'
import { commonestFirst, formatCount } from './format.ts'

type Props = { explanations: Explanations; figures: Figures }

export function Reasons({ explanations, figures }: Props): ReactNode {
  const { internalReads, reasons, unlisted } = figures
  const skipped = { ...reasons.skipped }
  if (internalReads > 0) skipped.internal = internalReads
  for (const { reads } of unlisted) skipped.unlisted = (skipped.unlisted ?? 0) + reads
  const list = (heading: string, counts: CountsByReason) => (
    <div>
      <h3>{heading}</h3>
      {Object.keys(counts).length === 0 && <p className="larder__note">None so far.</p>}
      <dl>
        {commonestFirst(counts).map(([reason, count]) => {
          const { meaning, advice } = explain(explanations, reason)
          return (
            <div key={reason}>
              <dt title={advice}>{meaning}</dt>
              <dd>{formatCount(count)}</dd>
            </div>
          )
        })}
      </dl>
    </div>
  )
  const hasUnstored = Object.keys(reasons.notStored).length > 0
  return (
    <div className="larder__card larder__reasons">
      {list('Why reads were skipped', skipped)}
      {list('Why reads missed', reasons.missed)}
      {hasUnstored && list('Why results were not stored', reasons.notStored)}
    </div>
  )
}
