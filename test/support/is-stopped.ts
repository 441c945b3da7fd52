import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'

/** Whether a process is stopped by a signal, which Node does not tell its parent. */
export function isStopped(pid: number) {
  // A small Linux image has no `ps`.
  if (process.platform === 'linux') return /^State:\s+T/m.test(readFileSync(`/proc/${pid}/status`))
  return execFileSync('ps', ['-o', 'stat=', '-p', `${pid}`]).includes('T')
}
