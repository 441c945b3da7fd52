// What Next.js is doing at the moment. This entry loads nothing of Next.js until it is inside it.

export * from './live-read.ts'
export * from './upstream/hosts.ts'
export * from './upstream/netlify.ts'
export * from './upstream/next.ts'
export * from './upstream/next-build.ts'
export * from './upstream/open-next.ts'
