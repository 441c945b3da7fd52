import { isRecentPayload } from '../harness/version.ts'
import { accessSuite } from './access.ts'
import { apiSuite } from './apis.ts'
import { argumentSuite } from './arguments.ts'
import { credentialSuite, loginSuite } from './auth.ts'
import { draftSuite } from './drafts.ts'
import { getCacheSuite } from './get-cache.ts'
import { keptEntrySuite } from './kept-entries.ts'
import { perRequestSuite } from './per-request.ts'
import { recentFeatureSuite } from './recent-features.ts'
import { refusedWriteSuite } from './refused-writes.ts'
import { relationshipSuite } from './relationships.ts'
import { rememberSuite } from './remember.ts'
import { holdSuite, writeSuite } from './writes.ts'

/** What holds on every store. */
export function comparisonSuites(site) {
  argumentSuite(site)
  relationshipSuite(site)
  writeSuite(site)
  draftSuite(site)
  apiSuite(site)
  accessSuite(site)
  if (isRecentPayload) recentFeatureSuite(site)
}

/** The same, and what holds on every store but KV. */
export function allSuites(site) {
  comparisonSuites(site)
  holdSuite(site)
  keptEntrySuite(site)
  refusedWriteSuite(site)
  perRequestSuite(site)
  getCacheSuite(site)
  rememberSuite(site)
  credentialSuite(site)
  loginSuite(site, 'users')
}
