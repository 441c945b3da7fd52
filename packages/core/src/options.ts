// For adapters and integrations, so that a wrong option fails in the same words everywhere.

export { checkRemember } from './engine/entry-options.ts'
export { parseOptions } from './options/parse-options.ts'
export { option } from './options/schemas.ts'
