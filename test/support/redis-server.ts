import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { findRedis } from '../../scripts/setup/programs.js'
import { freePort } from './free-port.ts'

/** Starts a real `redis-server` on loopback. Pass `port` and `dir` to restart an earlier one. */
export async function startRedis({ args = [] as string[], port = 0, dir = '' } = {}) {
  const program = findRedis()
  const home = dir || mkdtempSync(join(tmpdir(), 'larder-redis-'))
  const chosen = port || (await freePort())
  const child = spawn(
    program,
    ['--bind', '127.0.0.1', '--port', `${chosen}`, '--dir', home, '--save', '', ...args],
    { stdio: ['ignore', 'pipe', 'inherit'] },
  )
  const kill = () => child.kill('SIGKILL')
  process.once('exit', kill)

  await new Promise<void>((resolve, reject) => {
    let log = ''
    child.once('error', reject)
    child.once('exit', () => reject(new Error(`redis-server ended at start-up:\n${log}`)))
    child.stdout.on('data', function watch(chunk) {
      log += chunk
      if (!log.includes('Ready to accept connections')) return
      child.stdout.off('data', watch).resume()
      resolve()
    })
  })

  return {
    port: chosen,
    dir: home,
    url: `redis://127.0.0.1:${chosen}`,
    process: child,
    async stop() {
      process.off('exit', kill)
      if (child.exitCode === null && child.signalCode === null) {
        kill()
        await once(child, 'exit')
      }
      if (!dir) rmSync(home, { recursive: true, force: true })
    },
  }
}
