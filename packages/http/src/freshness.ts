/** These directives say nothing against giving a response to another visitor while it is fresh. */
const HARMLESS = new Set([
  ...['public', 'immutable', 'no-transform', 'must-revalidate', 'proxy-revalidate'],
  ...['max-age', 's-maxage', 'stale-while-revalidate', 'stale-if-error', 'durable'],
])

/** `Cache-Control`, and those for CDNs alone, such as `CDN-Cache-Control` of RFC 9213. */
const CONTROLS = /(^|-)cache-control$|^surrogate-control$/

/**
 * For how many seconds a response's own headers let a shared cache reuse it: `Infinity` if they set
 * no limit, and 0 if they forbid it or are not understood.
 *
 * @see https://www.rfc-editor.org/rfc/rfc9111#section-4.2.1
 */
export function freshnessOf(headers: Headers): number {
  if (/no-cache/i.test(headers.get('pragma') ?? '')) return 0
  const controls = [...headers].filter(([name]) => CONTROLS.test(name))
  const limits = controls.flatMap(([, value]) => limitIn(value) ?? [])
  const expires = headers.get('expires')
  if (expires !== null) limits.push((Date.parse(expires) - Date.now()) / 1000)
  return Math.max(0, Math.min(...limits) - Number(headers.get('age') ?? 0)) || 0
}

function limitIn(control: string): number | undefined {
  const directives = control.split(',').filter((part) => part.trim() !== '')
  const pairs = directives.map((part) => part.trim().toLowerCase().replaceAll('"', '').split('='))
  if (!pairs.every(([name = '']) => HARMLESS.has(name))) return 0
  for (const wanted of ['s-maxage', 'max-age']) {
    const seconds = pairs.flatMap(([name, value]) => (name === wanted ? Number(value) || 0 : []))
    if (seconds.length > 0) return Math.min(...seconds)
  }
  return undefined
}
