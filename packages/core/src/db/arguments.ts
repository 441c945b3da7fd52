import type { StandardSchemaV1 } from '@standard-schema/spec'
import * as z from 'zod/mini'
import { type Fields, isFields } from '../key/fields.ts'
import { describeIssues } from '../options/parse-options.ts'
import { option } from '../options/schemas.ts'
import { copy } from '../value/copy.ts'
import { measure } from '../value/measure.ts'

const MAX_SNAPSHOT_BYTES = 64 * 1024 * 1024

const fields = z.custom<Fields>(isFields, 'expected a plain object')
const where = z.optional(fields)
const include = z.optional(fields)
const sort = z.optional(
  z.union([option.text(), z.array(option.text())], "expected a field, '-field', or a list of them"),
)

/** The arguments of the built-in methods. `toFilter` and `toIncludes` check the insides. */
export const argumentsOf = {
  find: option
    .object({
      where,
      sort,
      include,
      limit: z.optional(option.count()),
      page: z.optional(option.count()),
    })
    .check(z.refine(({ limit, page }) => limit || !page, 'page needs a limit')),
  findById: option.object({ include }),
  count: option.object({ where }),
  create: option.object({ data: fields }),
  update: option.object({ where: fields, data: fields }),
  delete: option.object({ where: fields }),
  include: option.object({ where, sort, include }),
}

/** Checks a custom method's arguments. The error's `cause` holds the validator's issues. */
export async function checkArguments(
  owner: string,
  schema: StandardSchemaV1 | undefined,
  args: unknown,
): Promise<unknown> {
  if (!schema) {
    if (args === undefined) return undefined
    throw new TypeError(`${owner} takes no arguments. To give it some, declare args.`)
  }
  const result = await schema['~standard'].validate(args)
  if (!result.issues) return result.value
  const faults = describeIssues(result.issues, 'args')
  throw new TypeError(`Invalid arguments for ${owner}. ${faults}`, { cause: result.issues })
}

/** Copies a value where that is possible, so that its key stays true if the caller changes it. */
export function snapshot<T>(value: T): T {
  return Number.isFinite(measure(value, MAX_SNAPSHOT_BYTES)) ? copy(value) : value
}
