// What Next.js is doing at the moment. This entry loads nothing of Next.js until it is inside it.

export { purgeAgain } from './hosts/purge-again.ts'
export { onCacheLookup } from './render/cache-lookups.ts'
export { waitLikeIO } from './render/live-read.ts'
export {
  checkNextRequest,
  findNextStorages,
  isBuilding,
  knownNextStorages,
  type NextStorages,
} from './upstream/next.ts'
