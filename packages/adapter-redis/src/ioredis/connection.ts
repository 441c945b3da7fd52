import type { Cluster, Redis } from 'ioredis'

export type RedisClient = Redis | Cluster

export function isCluster(client: RedisClient): client is Cluster {
  return client.isCluster
}

export function mastersOf(client: RedisClient): Redis[] {
  return isCluster(client) ? client.nodes('master') : [client]
}

/** Upstash needs other choices, because it answers reads from replicas and bills each command. */
export function isUpstash(server: RedisClient | string | undefined): boolean {
  const isHost = (host = '') => /\.upstash\.io\.?$/i.test(host)
  if (!server) return false
  if (typeof server === 'string') return isHost(new URL(server).hostname)
  return !isCluster(server) && isHost(server.options.host)
}

/** A client and what a store may do with it. The methods are left out for the user's own client. */
export interface RedisConnection {
  readonly client: RedisClient
  /** Why the client is not connected, where that is known. */
  failure?(): unknown
  /** Gives up the present socket for a new one. */
  replace?(): void
  close?(): void
}
