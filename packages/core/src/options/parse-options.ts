import type { StandardSchemaV1 } from '@standard-schema/spec'

/**
 * Checks options with a synchronous schema, or throws an error that names each wrong one.
 * @example
 * const { ttl } = parseOptions('myAdapter', option.object({ ttl: option.seconds() }), given)
 */
export function parseOptions<Output>(
  owner: string,
  schema: StandardSchemaV1<unknown, Output>,
  options: unknown,
): Output {
  const result = schema['~standard'].validate(options) as StandardSchemaV1.Result<Output>
  if (!result.issues) return result.value
  throw new TypeError(`Invalid options for ${owner}. ${describeIssues(result.issues)}`)
}

/** Lists a validator's issues, each after its path. `within` goes in front of every path. */
export function describeIssues(issues: readonly StandardSchemaV1.Issue[], ...within: string[]) {
  const lines = issues.map(({ path = [], message }) => {
    const steps = path.map((step) => String(typeof step === 'object' ? step.key : step))
    const name = [...within, ...steps].join('.')
    return name ? `${name}: ${message}` : message
  })
  return lines.join('; ')
}
