import { fileURLToPath } from 'node:url'
import example from './example.config.js'

export default {
  ...example,
  cacheComponents: true,
  partialPrefetching: true,
  ...(process.env.CACHE === 'off' && {
    cacheHandler: fileURLToPath(new URL('./always-expired.js', import.meta.url)),
  }),
  ...(process.env.HANDLER === 'host' && {
    cacheHandler: fileURLToPath(new URL('./host-cache.js', import.meta.url)),
  }),
}
