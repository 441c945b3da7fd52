import { attached, hash } from '@larder/core/integration'
import { findNextStorages } from '@larder/next/runtime'
import { configText } from '../../model/keys/config-text.ts'
import { warn } from '../../runtime/log/warnings.ts'
import type { Runtime } from '../../runtime/runtime.ts'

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

const stateOf = attached<{ config?: string; release?: string; hasWarned?: boolean }>(
  'release',
  () => ({}),
)

/**
 * Text that differs between two releases of the app. The config alone cannot tell them apart, since
 * a function's source does not show what it imports or closes over. So where nothing names the
 * release, each process counts as one.
 */
export function identifyRelease(runtime: Runtime): string | Promise<string> {
  return stateOf(runtime).release ?? findRelease(runtime)
}

async function findRelease(runtime: Runtime): Promise<string> {
  const { payload, settings } = runtime
  const state = stateOf(runtime)
  const next = await findNextStorages()
  const work = next?.work.getStore()
  const names = [
    work && UNIQUE_BUILD_ID.test(work.buildId) && work.buildId,
    work?.deploymentId,
    settings.release,
    settings.responses?.version,
    ...DEPLOYMENT_VARIABLES.map((name) => globalThis.process?.env[name]),
  ].filter(Boolean)
  // Next.js tells its build only during a request, and a job may come first.
  const isFinal = !next || work !== undefined

  if (names.length === 0) {
    names.push(processIdOf(globalThis))
    const isShared = settings.adapter.consistency !== 'in-process'
    if (isShared && isFinal && work?.buildId !== 'development' && !state.hasWarned) {
      state.hasWarned = true
      warn(
        runtime,
        'Nothing names this release, so servers share no responses or ' +
          'remembered results. Set the option `release` to text that changes with each deploy.',
      )
    }
  }
  state.config ??= hash(configText(payload.config))
  const release = hash(JSON.stringify([names, state.config]))
  if (isFinal) state.release = release
  return release
}
