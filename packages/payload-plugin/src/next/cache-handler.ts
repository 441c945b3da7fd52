export { type CacheHandlerOptions, createCacheHandler } from '@larder/next/cache-handler'
