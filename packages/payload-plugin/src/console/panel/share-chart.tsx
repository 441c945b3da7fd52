import type { ReactNode } from 'react'
import type { TimelinePoint } from '../../runtime/figures/timeline.ts'
import { formatCount, formatShare, formatTime } from './format.ts'

/** A column for each step, so that a step without reads is a gap and not a rate of zero. */
export function ShareChart({ points }: { points: readonly TimelinePoint[] }): ReactNode {
  const [first = 0, second = 0] = points.map(({ at }) => Date.parse(at))
  const minutes = Math.round(((second - first) * points.length) / 60_000)
  const hits = points.reduce((sum, point) => sum + point.hits, 0)
  const reads = points.reduce((sum, point) => sum + readsOf(point), 0)
  const summary = reads > 0 ? formatShare(hits, reads) : 'no reads'

  return (
    <div className="larder__card">
      <h3>Reads without SQL, over time</h3>
      <div className="larder__chart">
        <div aria-hidden className="larder__axis larder__axis--rate">
          <span>100%</span>
          <span>50%</span>
          <span>0%</span>
        </div>
        <div aria-label={`Last ${minutes} minutes: ${summary}`} className="larder__plot" role="img">
          {points.map((point) => (
            <Column key={point.at} point={point} />
          ))}
        </div>
        <div aria-hidden className="larder__axis larder__axis--time">
          <span>{minutes} minutes ago</span>
          <span>now</span>
        </div>
      </div>
    </div>
  )
}

function Column({ point }: { point: TimelinePoint }): ReactNode {
  const reads = readsOf(point)
  if (reads === 0) return <div />
  const time = formatTime(point.at, { timeStyle: 'medium' })
  const title = `${time}: ${formatShare(point.hits, reads)} of ${formatCount(reads)}`
  return (
    <div className="larder__column" title={title}>
      <div style={{ height: `${(100 * point.hits) / reads}%` }} />
    </div>
  )
}

function readsOf({ hits, misses, uncached }: TimelinePoint): number {
  return hits + misses + uncached
}
