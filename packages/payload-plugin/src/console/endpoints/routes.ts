/** These paths are below Payload's API route. */
export const ROUTES = { stats: '/larder/stats', purge: '/larder/purge' } as const

export type Operation = keyof typeof ROUTES
