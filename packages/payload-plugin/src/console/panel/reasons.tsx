import type { ReactNode } from 'react'
import { type CountsByReason, commonestFirst } from '../../runtime/figures/counts.ts'
import type { Figures } from '../../runtime/figures/figures.ts'
import { explain } from '../reasons.ts'
import { formatCount } from './format.ts'

export function Reasons({ figures }: { figures: Figures }): ReactNode {
  const { internalReads, reasons, unlisted } = figures
  const skipped = { ...reasons.skipped }
  if (internalReads > 0) skipped.internal = internalReads
  for (const { reads } of unlisted) skipped.unlisted = (skipped.unlisted ?? 0) + reads
  return (
    <div className="larder__card larder__reasons">
      <ReasonList counts={skipped} heading="Why reads were skipped" />
      <ReasonList counts={reasons.missed} heading="Why reads missed" />
      {Object.keys(reasons.notStored).length > 0 && (
        <ReasonList counts={reasons.notStored} heading="Why results were not stored" />
      )}
    </div>
  )
}

function ReasonList({ counts, heading }: { counts: CountsByReason; heading: string }): ReactNode {
  const rows = commonestFirst(counts)
  return (
    <div>
      <h3>{heading}</h3>
      {rows.length === 0 && <p className="larder__note">None so far.</p>}
      <dl>
        {rows.map(([reason, count]) => (
          <div key={reason}>
            <dt title={explain(reason).advice}>{explain(reason).meaning}</dt>
            <dd>{formatCount(count)}</dd>
          </div>
        ))}
      </dl>
    </div>
  )
}
