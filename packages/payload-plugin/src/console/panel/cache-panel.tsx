import type { LabelFunction, ServerProps, StaticLabel } from 'payload'
import type { ReactNode } from 'react'
import { REASONS } from '../../reasons.ts'
import { runtimeOf } from '../../runtime/runtime.ts'
import { Panel } from './panel.tsx'
import { STYLES } from './styles.ts'

/**
 * The dashboard's panel. It fetches its figures from the stats endpoint, which checks `access`.
 * @example
 * admin: { components: { beforeDashboard: ['@larder/payload-plugin/rsc#CachePanel'] } }
 */
export function CachePanel({ i18n, payload }: Pick<ServerProps, 'i18n' | 'payload'>): ReactNode {
  if (!runtimeOf(payload)?.settings.endpoints) return null
  const { collections, globals, routes } = payload.config

  function translate(label: LabelFunction | StaticLabel): string | undefined {
    if (typeof label === 'function') return label({ i18n, t: i18n.t } as never)
    if (typeof label !== 'object') return label
    return label[i18n.language] ?? label[i18n.fallbackLanguage]
  }
  const labels = {
    collection: Object.fromEntries(collections.map((c) => [c.slug, translate(c.labels.plural)])),
    global: Object.fromEntries(globals.map((g) => [g.slug, translate(g.label)])),
  }

  // Older releases of Payload have the base path in `routes.api` already.
  const basePath = process.env.NEXT_BASE_PATH ?? ''
  const api = routes.api.startsWith(`${basePath}/`) ? routes.api : basePath + routes.api
  return (
    <>
      <style>{STYLES}</style>
      <Panel api={api.replace(/\/$/, '')} explanations={REASONS} labels={labels} />
    </>
  )
}
