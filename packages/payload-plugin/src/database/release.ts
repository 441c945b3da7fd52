import { configText } from '../model/config-text.ts'
import { hash } from '../model/hash.ts'
import type { Runtime } from '../runtime/runtime.ts'
import { attached } from './attached.ts'
import { findNextStorages } from './next-storages.ts'

/** Variables that hosts set anew for each deployment. */
const DEPLOYMENT_VARIABLES = [
  'VERCEL_DEPLOYMENT_ID',
  'K_REVISION',
  'RAILWAY_DEPLOYMENT_ID',
  'RENDER_GIT_COMMIT',
  'FLY_IMAGE_REF',
  'HEROKU_RELEASE_VERSION',
]

/** The id that Next.js draws for a build, or a commit's hash from `generateBuildId`. */
const UNIQUE_BUILD_ID = /^[\w-]{21}$|[\da-f]{7}/

const processIdOf = attached('process id', () => crypto.randomUUID())

/**
 * Text that differs between two releases of the app. The config alone cannot tell them apart, since
 * a function's source does not show what it imports or closes over. So where nothing names the
 * release, each process counts as one. Call it during a request: Next.js tells its build only then.
 */
export async function identifyRelease({ payload, settings }: Runtime): Promise<string> {
  const work = (await findNextStorages())?.work.getStore()
  const names = [
    work && UNIQUE_BUILD_ID.test(work.buildId) && work.buildId,
    work?.deploymentId,
    settings.responses?.version,
    ...DEPLOYMENT_VARIABLES.map((name) => globalThis.process?.env[name]),
  ].filter(Boolean)

  if (names.length === 0) {
    names.push(processIdOf(globalThis))
    if (settings.adapter.consistency !== 'in-process' && work?.buildId !== 'development') {
      payload.logger.warn(
        `[${settings.label}] Nothing names this release, so servers do not share responses. ` +
          'Set responses.version to text that changes with each deploy, such as the commit.',
      )
    }
  }
  return hash(JSON.stringify([names, configText(payload.config)]))
}
