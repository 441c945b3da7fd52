// Safe for a browser bundle: nothing here imports zod or the engine.

export { cacheTags, revalidationTags } from './client/next-tags.ts'
export { invalidateQueries } from './client/tanstack-query.ts'
export { cacheKey } from './key/cache-key.ts'
export { compilePatterns } from './key/compile-patterns.ts'
export { escapeText } from './key/escape.ts'
export { matches } from './key/pattern.ts'
