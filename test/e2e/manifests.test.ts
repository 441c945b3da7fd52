import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { packageNames } from '../../scripts/setup/packages.js'
import { root } from '../../scripts/setup/run.js'
import { GIT_NAMES } from './install/names.ts'
import { manifestOf } from './install/pinned.ts'

const larder = manifestOf('.')
const packages = packageNames.map((name) => manifestOf(`packages/${name}`))

const entriesOf = ({ name, exports }) =>
  Object.keys(exports)
    .filter((path) => path !== './package.json')
    .map((path) => name + path.slice(1))

test('the root offers every public entry of the packages, and no other', () => {
  const offered = packages.flatMap(entriesOf)
  expect(new Set(offered)).toEqual(new Set(Object.keys(GIT_NAMES)))
  expect(new Set(entriesOf(larder))).toEqual(new Set(Object.values(GIT_NAMES)))
})

test.each(['dependencies', 'peerDependencies'])("the root has the packages' %s", (field) => {
  const outside = packages
    .flatMap((manifest) => Object.entries(manifest[field] ?? {}))
    .filter(([name]) => !name.startsWith('@larder/'))
  const asText = (entries) => new Set(entries.map((entry) => entry.join('@')))
  expect(asText(Object.entries(larder[field]))).toEqual(asText(outside))
})

test('all packages have one version', () => {
  expect(new Set(packages.map(({ version }) => version))).toEqual(new Set([larder.version]))
})

test('package-lock.json is in step with package.json', () => {
  const lock = JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8'))
  const { dependencies, devDependencies, peerDependencies } = larder
  expect(lock.packages['']).toMatchObject({ dependencies, devDependencies, peerDependencies })
})

test.each(['package-lock.json', 'pnpm-lock.yaml'])('%s ties nobody to a registry', (file) => {
  expect(readFileSync(join(root, file), 'utf8')).not.toMatch(/"resolved":|tarball:/)
})
