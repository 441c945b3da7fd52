import { execFile, execFileSync } from 'node:child_process'
import { chownSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { findPostgresFolder } from '../../scripts/setup/programs.js'
import { freePort } from './free-port.ts'
import { startServer } from './server-process.ts'

const SETTINGS = [
  'listen_addresses=127.0.0.1',
  'unix_socket_directories=',
  'max_connections=300',
  'lc_messages=C',
]

/** Starts a real Postgres on loopback. `url(name)` addresses one of its databases. */
export function startPostgres({ flags = [] as string[] } = {}) {
  return startCluster(flags, async (dir) => {
    const passwordFile = `${dir}.password`
    writeFileSync(passwordFile, 'larder')
    chownSync(passwordFile, owner.uid, owner.gid)
    const locale = process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8'
    const login = ['--auth=password', '--username=larder', `--pwfile=${passwordFile}`]
    await runPostgresTool('initdb', [...login, `--locale=${locale}`, '--no-sync', dir])
  })
}

/** Starts Postgres on the files that `fill` puts in a new folder. */
export async function startCluster(flags: string[], fill: (dir: string) => Promise<unknown>) {
  const program = pathOf('postgres')
  const home = mkdtempSync(join(tmpdir(), 'larder-postgres-'))
  chownSync(home, owner.uid, owner.gid)
  const dir = join(home, 'data')
  await fill(dir)
  const port = await freePort()
  const settings = SETTINGS.flatMap((setting) => ['-c', setting])
  const args = ['-D', dir, '-p', `${port}`, ...settings, ...flags]
  const options = { ...owner, cwd: home, ready: 'is ready to accept' }
  const stop = await startServer(program, args, { ...options, stopSignal: 'SIGINT' })
  return {
    port,
    dir,
    url: (database = 'postgres') => `postgres://larder:larder@127.0.0.1:${port}/${database}`,
    async stop() {
      await stop()
      rmSync(home, { recursive: true, force: true })
    },
  }
}

/** Runs one of the programs that come with Postgres, and gives its output. */
export async function runPostgresTool(name: string, args: string[], input?: string) {
  const done = promisify(execFile)(pathOf(name), args, { ...owner, cwd: tmpdir() })
  done.child.stdin?.end(input)
  return (await done).stdout
}

const pathOf = (name: string) => join(findPostgresFolder(), name)

/** Postgres refuses to run as root. */
const account = process.getuid?.() === 0 ? ['nobody'] : []
const idOf = (flag: string) => Number(execFileSync('id', [flag, ...account], { encoding: 'utf8' }))
const owner = { uid: idOf('-u'), gid: idOf('-g') }
