import { serverlessPlatform } from '@larder/core/adapter'
import { type PageSource, Pages, prepareNext, taggedScope, watchUntrackedBuild } from '@larder/next'
import { isBuilding } from '@larder/next/runtime'
import type { Config, Payload } from 'payload'
import { divideLoadersBy } from '../database/request/data-loaders.ts'
import { settingsOf } from '../options.ts'
import { withExtension } from '../runtime/extensions.ts'
import { type Runtime, runtimeOf } from '../runtime/runtime.ts'
import { type NextPagesOptions, toPageSettings } from './options.ts'
import { ROUTE, tagsEndpoint } from './route.ts'
import { Sites } from './sites.ts'

/**
 * Tags each Next.js page with what it read from Payload, and revalidates it when that changes.
 * @example buildConfig({ ...config, plugins: [payloadCache({ collections }), nextPages()] })
 */
export function nextPages(options: NextPagesOptions = {}): (config: Config) => Config {
  const { url, ...limits } = toPageSettings(options)
  prepareNext()
  const running = new WeakMap<Runtime, Pages>()

  function extend(runtime: Runtime): void {
    const adminRoute = runtime.payload.config.routes.admin
    const pages = new Pages(sourceOf(runtime), { ...limits, adminRoute })
    const sites = new Sites(runtime, url)
    running.set(runtime, pages)
    divideLoadersBy(taggedScope)
    runtime.aroundRead = (read) => pages.follow(read)
    runtime.changeListeners.push(async ({ tags }) => {
      const isDone = await pages.revalidate(tags)
      if (!isDone || url) await sites.tell(tags)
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

function sourceOf(runtime: Runtime): PageSource {
  const { cache, checks, payload, settings, tagger } = runtime
  return {
    cache,
    checks,
    tagger,
    adapter: settings.adapter,
    prefix: settings.defaultCacheOptions.keyPrefix ?? 'larder',
    owner: payload,
    get database() {
      // A reloaded config may have disabled the cache.
      return runtimeOf(payload) === runtime ? runtime.database : undefined
    },
    log(text, err) {
      const msg = `[${settings.label}] ${text}`
      if (err === undefined) payload.logger.warn(msg)
      else payload.logger.error({ err, msg })
    },
  }
}

/** Whether the cache is disabled is known only as Payload starts, since payloadCache() may come later. */
function expirePagesIfDisabled(db: Config['db']): Config['db'] {
  if (!db || serverlessPlatform()) return db
  const decide = watchUntrackedBuild()
  return {
    ...db,
    init(args) {
      decide(!!settingsOf(args.payload.config)?.disabled)
      return db.init(args)
    },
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
