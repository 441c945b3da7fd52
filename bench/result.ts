/** One table of the report: contenders doing the same work, in the same run. */
export interface Result {
  title: string
  /** Results that follow each other under one title are the columns of one Markdown table. */
  column?: string
  unit: 'ns' | '/s' | '%' | 'MiB' | 'count' | 'x'
  rows: Row[]
  /** The row that the others' speed is a multiple of. */
  baseline?: string
  charted?: boolean
  targets: Target[]
}

export interface Row {
  name: string
  value: number
}

export interface Target {
  claim: string
  measured: number
  bound: number
  direction: 'at least' | 'at most'
}

export function atLeast(claim: string, measured: number, bound: number): Target {
  return { claim, measured, bound, direction: 'at least' }
}

export function atMost(claim: string, measured: number, bound: number): Target {
  return { claim, measured, bound, direction: 'at most' }
}

export function isMet({ measured, bound, direction }: Target): boolean {
  return direction === 'at least' ? measured >= bound : measured <= bound
}

export function toRows(values: Record<string, number>): Row[] {
  return Object.entries(values).map(([name, value]) => ({ name, value }))
}

export function formatValue(value: number, unit: Result['unit']): string {
  const digits = (number: number) => Number(number.toPrecision(3)).toLocaleString('en')
  if (unit === 'count') return digits(value)
  if (unit === '%' || unit === '/s' || unit === 'x') return digits(value) + unit
  if (unit === 'MiB') return `${digits(value)} ${unit}`
  if (value >= 1e6) return `${digits(value / 1e6)} ms`
  return value >= 1e3 ? `${digits(value / 1e3)} µs` : `${digits(value)} ns`
}

export function headingOf({ title, column }: Result): string {
  return column ? `${title}: ${column}` : title
}

/** Such as `1.5x` for a row that is half again as fast as the baseline. */
export function formatSpeed({ rows, baseline, unit }: Result, row: Row): string | undefined {
  const base = rows.find(({ name }) => name === baseline)
  if (!base || base === row) return undefined
  const speed = unit === '/s' ? row.value / base.value : base.value / row.value
  return `${speed < 1 ? speed.toPrecision(2) : speed.toFixed(speed < 10 ? 1 : 0)}x`
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] as number
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length)
}
