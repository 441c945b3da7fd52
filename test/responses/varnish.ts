import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer, request } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { findVarnish } from '../../scripts/setup/programs.js'
import { freePort } from '../support/free-port.ts'
import { toReply } from './http.ts'

const PAGE = readFileSync(new URL('../../docs/guides/cdn.md', import.meta.url), 'utf8')

/** The page's two configurations. Homebrew has no xkey, and so runs the second twice. */
const WITH_XKEY = /```vcl\n([^`]+)```/.exec(PAGE)[1]
const WITH_BANS = WITH_XKEY.replace('import xkey;', '').replace(
  /set req\.http\.purged.*/,
  /`(ban\(.*)`/.exec(PAGE)[1],
)

/** Serves a Fetch handler on loopback, behind a real Varnish that runs the VCL of the manual. */
export async function startVarnish(handler, { bans = false } = {}) {
  const program = findVarnish()
  let fetches = 0
  const backend = createServer(async (incoming, outgoing) => {
    fetches++
    const { url, method, headers } = incoming
    const body = (await text(incoming)) || undefined
    const response = await handler(
      new Request(`http://${headers.host}${url}`, { method, headers, body }),
    )
    outgoing.writeHead(response.status, [...response.headers].flat()).end(await response.text())
  }).listen(0, '127.0.0.1')
  await once(backend, 'listening')

  const folder = mkdtempSync(join(tmpdir(), 'larder-varnish-'))
  const file = join(folder, 'site.vcl')
  const hasXkey = process.platform === 'linux'
  const vcl = bans || !hasXkey ? WITH_BANS : WITH_XKEY
  writeFileSync(file, vcl.replace('"3000"', `"${backend.address().port}"`))
  const port = await freePort()
  const args = ['-F', '-j', 'none', '-T', 'none', '-a', `127.0.0.1:${port}`, '-s', 'malloc,16m']
  const child = spawn(program, [...args, '-n', join(folder, 'state'), '-f', file])
  const exited = once(child, 'exit')
  const end = () => child.kill()
  process.once('exit', end)
  await new Promise((resolve, reject) => {
    let log = ''
    child.stderr.on('data', (chunk) => {
      log += chunk
      if (log.includes('Child starts')) resolve()
    })
    exited.then(() => reject(new Error(`varnishd ended at start-up:\n${log}`)))
  })

  // `fetch` would not let a test choose the host.
  async function send({ path, host = 'shop.example', method, headers, body }) {
    const options = { host: '127.0.0.1', port, method, path: `/api/${path}`, agent: false }
    const [incoming] = await once(
      request({ ...options, headers: { ...headers, host } }).end(body),
      'response',
    )
    const init = { status: incoming.statusCode, headers: incoming.headers }
    return toReply(new Response((await text(incoming)) || null, init))
  }

  return {
    /** `fromCdn` tells whether Varnish answered by itself. */
    async ask(question) {
      const before = fetches
      return { ...(await send(question)), fromCdn: fetches === before }
    },
    async purge(tags) {
      const { sent } = await send({ path: '', method: 'PURGE', headers: { xkey: tags.join(' ') } })
      if (sent.status !== 200) throw new Error(`Varnish answered ${sent.status}`)
    },
    async stop() {
      process.off('exit', end)
      end()
      await exited
      backend.close().closeAllConnections()
      rmSync(folder, { recursive: true, force: true })
    },
  }
}
