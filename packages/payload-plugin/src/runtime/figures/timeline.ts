export interface TimelinePoint {
  /** When the step began, as an ISO date. */
  at: string
  hits: number
  misses: number
  /** Skips, and reads of what is not listed. */
  uncached: number
}

type Bucket = Omit<TimelinePoint, 'at'> & { readonly start: number }

const NO_READS = { hits: 0, misses: 0, uncached: 0 }
const POINTS = 60
const BUCKET_MS = 5000
const LONGEST_STEP_MS = 60_000
const MAX_BUCKETS = (POINTS * LONGEST_STEP_MS) / BUCKET_MS

/** Counts the reads of the last hour. A read starts the next bucket, so no timer is needed. */
export class Timeline {
  readonly #buckets: Bucket[] = []

  /** The bucket to count a read in. */
  current(): Bucket {
    const now = Date.now()
    const start = now - (now % BUCKET_MS)
    const last = this.#buckets.at(-1)
    if (last?.start === start) return last
    const bucket = { start, ...NO_READS }
    if (this.#buckets.push(bucket) > MAX_BUCKETS) this.#buckets.shift()
    return bucket
  }

  /** Equal steps up to now. They are shorter while there is less than an hour to show. */
  points(since: number): TimelinePoint[] {
    const now = Date.now()
    const covers = (step: number) => Math.floor(now / step) - Math.floor(since / step) < POINTS
    const step = [BUCKET_MS, 15_000, 30_000].find(covers) ?? LONGEST_STEP_MS
    const first = now - (now % step) - (POINTS - 1) * step
    const points = Array.from({ length: POINTS }, (_, i) => ({
      at: new Date(first + i * step).toISOString(),
      ...NO_READS,
    }))
    for (const { start, hits, misses, uncached } of this.#buckets) {
      const point = points[Math.floor((start - first) / step)]
      if (!point) continue
      point.hits += hits
      point.misses += misses
      point.uncached += uncached
    }
    return points
  }
}
