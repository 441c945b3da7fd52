import { OUTSIDE } from './clock.ts'
import { mishaps } from './mishaps.ts'
import { Node } from './node.ts'
import { QUERIES, type Query } from './queries.ts'
import { read } from './reader.ts'
import { remember } from './rememberer.ts'
import { HOLD_MS, LATEST_MS, OUTAGE_MS } from './scenario.ts'
import { World } from './world.ts'
import { write } from './writer.ts'

/** Time for the slowest call to end, the last message to arrive and the last hold to lapse. */
const CALM_MS = 4 * (LATEST_MS + HOLD_MS + 2 * OUTAGE_MS)

export type Counts = Awaited<ReturnType<typeof runHistory>>

/** Plays the history of one seed: a storm, then a calm. Rejects if the cache breaks a promise. */
export async function runHistory(seed: number, trace?: (line: string) => void) {
  const world = new World(seed, trace)
  const { clock, oracle, nodes } = world
  world.log?.(`seed ${seed}`, world.scenario)
  await clock.run(
    () => new Promise((resolve, reject) => direct(world, reject).then(resolve, reject)),
  )
  oracle.conclude()
  return {
    ...oracle.counts,
    outages: nodes.filter(({ outageUntil }) => outageUntil >= 0).length,
    givenUp: oracle.writes.filter((one) => one.delivered === false).length,
    containedFailures: world.scenario.mild ? nodes.filter((one) => one.failures.read).length : 0,
    hits: nodes.reduce((sum, { cache }) => sum + cache.stats().hits, 0),
    writes: oracle.writes.length,
    crashesPastCommit: oracle.writes.filter((one) => one.held && !one.returnedAt).length,
  }
}

async function direct(world: World, fail: (error: unknown) => void): Promise<void> {
  const { clock, random, scenario } = world
  const queries = Array.from({ length: scenario.queries }, () => random.pick(QUERIES))
  const servers = Array.from({ length: scenario.nodes }, () => new Node(world))

  /** Requests come whether or not earlier ones have ended, and a new node replaces a dead one. */
  const request = (i: number) => {
    if (!servers[i].alive) servers[i] = new Node(world)
    const node = servers[i]
    const call = () => {
      if (random.chance(scenario.writeRate)) {
        const length = world.befalls('bulkWrite') ? 5 : 1
        return Promise.all(Array.from({ length }, () => write(world, node, random.pick(queries))))
      }
      if (random.chance(scenario.rememberRate)) return remember(world, node, queries)
      return read(world, node, random.pick(queries))
    }
    clock.after(0, node, () => {
      node.busy++
      call().then(() => node.busy--, fail)
    })
  }
  for (const i of servers.keys()) {
    for (let at = random.upTo(10); at < scenario.stormMs; at += random.upTo(scenario.pauseMs)) {
      clock.after(at, OUTSIDE, () => request(i))
    }
  }
  for (const name of scenario.mishaps) {
    for (let times = random.pick([1, 2]); times > 0; times--) {
      clock.after(random.upTo(scenario.stormMs - scenario.longestCutMs), OUTSIDE, () => {
        world.log?.(name)
        mishaps[name](world)
      })
    }
  }

  await clock.sleep(scenario.stormMs + CALM_MS)
  for (const server of servers) {
    const node = server.alive ? server : new Node(world)
    await new Promise((resolve) => clock.after(0, node, resolve))
    await checkRecovery(world, node, random.pick(queries))
  }
}

async function checkRecovery(world: World, node: Node, query: Query): Promise<void> {
  if (node.busy > 0) throw new Error(`${node.name} has a call that hangs.`)
  if (!node.cache.stats().healthy) throw new Error(`${node.name} has not recovered by itself.`)
  // A miss, perhaps a load shared with it while it is being stored, and then a hit.
  for (let tries = 0; tries < 3; tries++) if (await read(world, node, query)) return
  throw new Error(`${node.name} has not resumed caching.`)
}
