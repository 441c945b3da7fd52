import { atMost, median, type Result } from './result.ts'

/** Nanoseconds for the same work, with the cache and without. */
export interface Times {
  cached: number
  plain: number
}

export type Side = keyof Times

/** Work that takes too long for the many rounds of a race. */
export interface Duel<Answer> {
  rounds: number
  /** Untimed rounds that come first. Default 1. */
  warmUps?: number
  /** Runs before each turn, untimed. */
  prepare?(side: Side): Promise<unknown>
  run(side: Side): Promise<Answer>
  /** Runs after each turn, untimed, and throws unless the answer is right. */
  check(answer: Answer, side: Side): unknown
}

/**
 * The median time of each side, by the clock and on this process's CPU. They take turns, so that a
 * noisy spell falls on both.
 */
export async function duel<Answer>(entry: Duel<Answer>): Promise<Times & { cpu: Times }> {
  const turns: { side: Side; clock: number; cpu: number }[] = []
  for (let round = -(entry.warmUps ?? 1); round < entry.rounds; round++) {
    const sides: Side[] = round % 2 === 0 ? ['plain', 'cached'] : ['cached', 'plain']
    for (const side of sides) {
      await entry.prepare?.(side)
      const [startedAt, usage] = [performance.now(), process.cpuUsage()]
      const answer = await entry.run(side)
      const clock = (performance.now() - startedAt) * 1e6
      const { user, system } = process.cpuUsage(usage)
      if (round >= 0) turns.push({ side, clock, cpu: (user + system) * 1e3 })
      await entry.check(answer, side)
    }
  }
  process.stderr.write('.')
  const medians = (kind: 'clock' | 'cpu') => {
    const of = (side: Side) => median(turns.flatMap((one) => (one.side === side ? one[kind] : [])))
    return { cached: of('cached'), plain: of('plain') }
  }
  return { ...medians('clock'), cpu: medians('cpu') }
}

/** One path, at its usual size and at ten times that. */
export interface Growth {
  name: string
  usual: Times
  tenfold: Times
}

export const ratioOf = ({ cached, plain }: Times) => cached / plain

/** Runs `measure` at a size and at ten times that, which end the path's name. */
export async function grow(
  name: string,
  size: number,
  measure: (size: number) => Promise<Times>,
): Promise<Growth> {
  const sizes = [size, 10 * size].map((one) => one.toLocaleString('en')).join(' and ')
  return {
    name: `${name}: ${sizes}`,
    usual: await measure(size),
    tenfold: await measure(10 * size),
  }
}

/** If the cache's work grows no faster than Payload's, its share is no larger at ten times the size. */
export function toResults(title: string, paths: Growth[]): Result[] {
  const column = (column: string, unit: Result['unit'], figureOf: (path: Growth) => number) => ({
    title,
    column,
    unit,
    rows: paths.map((path) => ({ name: path.name, value: figureOf(path) })),
    targets: [],
  })
  const targets = paths.map(({ name, usual, tenfold }) =>
    atMost(`times the ratio at the usual size. ${name}`, ratioOf(tenfold) / ratioOf(usual), 1.5),
  )
  return [
    column('no cache', 'ns', ({ usual }) => usual.plain),
    column('Larder takes', 'x', ({ usual }) => ratioOf(usual)),
    column('no cache, tenfold', 'ns', ({ tenfold }) => tenfold.plain),
    { ...column('Larder takes, tenfold', 'x', ({ tenfold }) => ratioOf(tenfold)), targets },
  ]
}

/** One column of a table of cases that each have a bound of their own. */
export function toBounded(title: string, column: string, times: Times, bound: number): Result {
  return {
    title,
    column,
    unit: 'ns',
    rows: [
      { name: 'Larder, Redis', value: times.cached },
      { name: 'No cache', value: times.plain },
    ],
    baseline: 'No cache',
    targets: [atMost('times as long as no cache', ratioOf(times), bound)],
  }
}
