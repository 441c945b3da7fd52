import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { MongoClient } from 'mongodb'
import { vi } from 'vitest'
import { findMongod } from '../../scripts/setup/programs.js'
import { freePort } from './free-port.ts'
import { startServer } from './server-process.ts'

const FLAGS = [
  '--bind_ip=127.0.0.1',
  '--nounixsocket',
  '--wiredTigerCacheSizeGB=0.25',
  '--setParameter=diagnosticDataCollectionEnabled=false',
  // A transaction gives up on a lock after 5 ms, which a busy machine can take.
  '--setParameter=maxTransactionLockRequestTimeoutMillis=30000',
]

/** Starts a real `mongod` on loopback. It stands alone, and so has no transactions. */
export async function startMongo({ flags = [] as string[] } = {}) {
  const program = findMongod()
  const dir = mkdtempSync(join(tmpdir(), 'larder-mongo-'))
  const port = await freePort()
  const args = [`--dbpath=${dir}`, `--port=${port}`, ...FLAGS, ...flags]
  const ready = 'Waiting for connections'
  const stop = await startServer(program, args, { ready, stopSignal: 'SIGKILL' })
  const host = `127.0.0.1:${port}`
  const url = (database = 'site') => `mongodb://${host}/${database}?directConnection=true`
  const client = new MongoClient(url())
  return {
    port,
    host,
    url,
    admin: (command: object) => client.db('admin').command(command),
    async stop() {
      await client.close()
      await stop()
      rmSync(dir, { recursive: true, force: true })
    },
  }
}

/** Starts a replica set whose first member is the primary. */
export async function startReplicaSet({ size = 1 } = {}) {
  const flags = ['--replSet=set', '--oplogSize=100']
  const members = await Promise.all(Array.from({ length: size }, () => startMongo({ flags })))
  await members[0].admin({
    replSetInitiate: {
      _id: 'set',
      members: members.map(({ host }, _id) => ({ _id, host, priority: _id === 0 ? 1 : 0 })),
      writeConcernMajorityJournalDefault: false,
      settings: { heartbeatIntervalMillis: 200, electionTimeoutMillis: 3_600_000 },
    },
  })
  const isReady = async ({ admin }, i) => {
    const { isWritablePrimary, secondary } = await admin({ hello: 1 })
    // With that timeout no member calls an election, and a busy machine unseats no primary.
    if (i === 0 && secondary) await admin({ replSetStepUp: 1 }).catch(() => {})
    return i === 0 ? isWritablePrimary : secondary
  }
  for (const [i, member] of members.entries()) {
    await vi.waitUntil(() => isReady(member, i), { timeout: 60_000 })
  }
  const hosts = members.map(({ host }) => host).join()
  return {
    members,
    // Payload uses transactions only if the URL names the set.
    url: (database = 'site') => `mongodb://${hosts}/${database}?replicaSet=set`,
    stop: () => Promise.all(members.map((member) => member.stop())),
  }
}
