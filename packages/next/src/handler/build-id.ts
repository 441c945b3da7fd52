import { createHash } from 'node:crypto'
import { readdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'

/** What Next.js draws for each build. With `generateBuildId` or `deploymentId`, ids can repeat. */
const RANDOM_ID = /^[\w-]{21}$/

const known = new Map<string, Promise<string | undefined>>()

/** The same for all copies of a build. `undefined` early in a build, before it has an id. */
export function buildIdOf(serverDir: string): Promise<string | undefined> {
  const id = known.get(serverDir) ?? identify(serverDir).catch(() => void known.delete(serverDir))
  known.set(serverDir, id)
  return id
}

async function identify(serverDir: string): Promise<string> {
  const id = (await readFile(join(serverDir, '../BUILD_ID'), 'utf8')).trim()
  if (RANDOM_ID.test(id)) return id
  const hash = createHash('sha256').update(`${id} ${process.env.NEXT_DEPLOYMENT_ID}`)
  for (const file of (await readdir(serverDir, { recursive: true })).sort()) {
    // A route's folder may end in `.js` too.
    const code = file.endsWith('.js') && (await readFile(join(serverDir, file)).catch(() => ''))
    if (code) hash.update(code)
  }
  return hash.digest('base64url').slice(0, 21)
}
