// Keeps the pages of a Next.js app current. Start at `Pages`. This entry loads Next.js.

export { watchUntrackedBuild } from './build/untracked-build.ts'
export type { PageSource } from './page-source.ts'
export { Pages, type PagesOptions } from './pages.ts'
export { prepareNext } from './set-up.ts'
export { outsideWork, taggedScope } from './upstream/render-state.ts'
