import type { StandardSchemaV1 } from '@standard-schema/spec'

/** Checks options with a synchronous schema, or throws an error that names each wrong one. */
export function parseOptions<Output>(
  owner: string,
  schema: StandardSchemaV1<unknown, Output>,
  options: unknown,
): Output {
  const result = schema['~standard'].validate(options) as StandardSchemaV1.Result<Output>
  if (!result.issues) return result.value
  const lines = result.issues.map(({ path = [], message }) => {
    const name = path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.')
    return name ? `${name}: ${message}` : message
  })
  throw new TypeError(`Invalid options for ${owner}. ${lines.join('; ')}`)
}
