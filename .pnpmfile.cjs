// The tests run only OpenNext's caches, which import no other package. Its build tools and their
// peers would add 380 MB to the install.
function readPackage(manifest) {
  if (!manifest.name?.startsWith('@opennextjs/')) return manifest
  const dependencies = Object.fromEntries(
    Object.entries(manifest.dependencies).filter(([name]) => name.startsWith('@opennextjs/')),
  )
  return { ...manifest, dependencies, peerDependencies: {}, peerDependenciesMeta: {} }
}

module.exports = { hooks: { readPackage } }
