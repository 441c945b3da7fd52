import { isBuilding, mayBeInNext, onFirstCache } from '@larder/next/runtime'
import type { Config, Payload } from 'payload'
import { divideLoadersBy } from '../database/request/data-loaders.ts'
import { settingsOf } from '../options.ts'
import { withExtension } from '../runtime/extensions.ts'
import type { Runtime } from '../runtime/runtime.ts'
import { expirePagesIfDisabled } from './disabled-build.ts'
import { amendFileCache } from './file-cache.ts'
import { introduce } from './handshake.ts'
import { hideBuiltPages } from './hidden-build.ts'
import { taggedScope } from './next-internals.ts'
import { type NextPagesOptions, toPageSettings } from './options.ts'
import { Pages } from './pages.ts'
import { ROUTE, tagsEndpoint } from './route.ts'
import { watchShellResults } from './shell-results.ts'
import { Sites } from './sites.ts'

/** Tags each Next.js page with what it read from Payload, and revalidates it when that changes. */
export function nextPages(options: NextPagesOptions = {}): (config: Config) => Config {
  const settings = toPageSettings(options)
  // Next.js may load this with the server, long before a render starts Payload.
  if (mayBeInNext() && !isBuilding()) onFirstCache(amendFileCache)
  if (mayBeInNext() && isBuilding()) hideBuiltPages()
  if (mayBeInNext()) watchShellResults()
  const running = new WeakMap<Runtime, Pages>()

  function extend(runtime: Runtime): void {
    const pages = new Pages(runtime, settings)
    const sites = new Sites(runtime, settings.url)
    running.set(runtime, pages)
    introduce(runtime.payload)
    divideLoadersBy(taggedScope)
    runtime.aroundRead = (read) => pages.follow(read)
    runtime.changeListeners.push(async ({ tags }) => {
      const isDone = await pages.revalidate(tags)
      if (!isDone || settings.url) await sites.tell(tags)
    })
  }

  return (config) => {
    const { endpoints = [], onInit } = config
    if (endpoints.some(({ path }) => path === ROUTE)) {
      throw new Error('nextPages() is in `plugins` twice. Take one out.')
    }
    return {
      ...withExtension(config, extend),
      ...(isBuilding() && { db: expirePagesIfDisabled(config.db) }),
      endpoints: [...endpoints, tagsEndpoint((runtime) => running.get(runtime))],
      onInit(payload) {
        requireCache(payload)
        return onInit?.(payload)
      },
    }
  }
}

/** Checked at start-up, since payloadCache() may come later in the list. */
function requireCache({ config, logger }: Payload): void {
  const cache = settingsOf(config)
  if (!cache) {
    throw new Error(
      'nextPages() needs payloadCache() in `plugins`, which sees the reads and writes. ' +
        'Add it, with no collections if you want no queries cached.',
    )
  }
  if (cache.disabled && !isBuilding()) {
    logger.warn(
      `[${cache.label}] The cache is disabled, so nextPages() is too: writes refresh no pages. ` +
        'To keep them fresh and cache no queries, list no collections instead.',
    )
  }
}
