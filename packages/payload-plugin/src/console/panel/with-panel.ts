import type { Config } from 'payload'
import type { Settings } from '../../options.ts'

/** The panel is named by path, so that only the admin's import map loads React. */
const path = '@larder/payload-plugin/rsc#CachePanel'

export function withPanel(admin: Config['admin'] = {}, { disabled }: Settings): Config['admin'] {
  // The import map is often generated where the cache is off, and used where it is on.
  if (disabled) {
    const dependencies = { ...admin.dependencies, larder: { path, type: 'component' as const } }
    return { ...admin, dependencies }
  }
  const { components = {} } = admin
  const { beforeDashboard = [], afterDashboard = [] } = components
  const isPlaced = [...beforeDashboard, ...afterDashboard].some(
    (component) => (typeof component === 'object' ? component.path : component) === path,
  )
  if (isPlaced) return admin
  return { ...admin, components: { ...components, afterDashboard: [...afterDashboard, path] } }
}
