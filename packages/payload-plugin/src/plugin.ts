import { startObserving } from '@larder/http'
import type { Config } from 'payload'
import { withEndpoints } from './console/endpoints/with-endpoints.ts'
import { withPanel } from './console/panel/with-panel.ts'
import { wrapDatabase } from './database/wrap-database.ts'
import { type PayloadCacheOptions, type Settings, settingsOf, toSettings } from './options.ts'
import { cacheResponses } from './responses/rest.ts'
import { withExtension } from './runtime/extensions.ts'

/**
 * Caches the database reads of the listed collections and globals.
 * @example
 * buildConfig({ ...config, plugins: [payloadCache({ collections: true, globals: true })] })
 */
export function payloadCache(options: PayloadCacheOptions = {}): (config: Config) => Config {
  return createPlugin(toSettings('payloadCache', options, 'Larder'))
}

export function createPlugin(settings: Settings): (config: Config) => Config {
  if (settings.responses && !settings.disabled) startObserving()
  return (incoming) => {
    if (settingsOf(incoming)) {
      throw new Error('Larder is in `plugins` twice. List every collection in one call.')
    }
    // The settings travel with the config: a hot reload keeps the database and swaps only that.
    const config: Config = { ...incoming, custom: { ...incoming.custom, larder: settings } }
    if (settings.admin && settings.endpoints) config.admin = withPanel(config.admin, settings)
    if (settings.disabled) return config

    const { db } = config
    if (!db) throw new Error('Larder found no `db` in the config. List it after what sets one.')
    config.db = { ...db, init: (args) => wrapDatabase(db.init(args), args.payload) }
    if (settings.endpoints) config.endpoints = withEndpoints(config.endpoints)
    return settings.responses ? withExtension(config, cacheResponses) : config
  }
}
