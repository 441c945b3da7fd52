import { serverlessPlatform } from '@larder/core/adapter'
import { attached, Checks } from '@larder/core/integration'
import { HIDDEN } from '../file-cache/page-files.ts'
import { currentHost } from '../hosts/hosts.ts'
import { isMark } from '../proofs/proofs.ts'
import { BUILD_FILES, type BuiltFile, onEachBuiltPage } from '../upstream/next-build.ts'
import { isBefore } from '../upstream/render-state.ts'
import { warn } from '../warn.ts'

const state = attached('hidden build', () => ({ isWatching: false }))(globalThis)

/** Before 16.3, Next.js serves a page that has expired, so the build's pages are hidden from it. */
export function hideBuiltPages(): void {
  // A host makes its own pages from the build's files, and looks for them by name.
  if (state.isWatching || serverlessPlatform() || currentHost().name !== 'other') return
  if (!isBefore('16.3')) return
  state.isWatching = true
  const checks = new Checks(warn)
  if (isBefore('16')) onEachBuiltPage(checks, hide)
  else checks.fail(BUILD_FILES, 'a release from 16.0 to 16.2')
}

async function hide(page: BuiltFile): Promise<void> {
  if (page.tags.some(isMark) && !(await page.isNeededByName())) await page.addToName(HIDDEN)
}
