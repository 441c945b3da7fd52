import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'

/** Each public entry: its name from the tarballs, and from a git URL. */
export const GIT_NAMES = {
  '@larder/core': 'larder',
  '@larder/core/keys': 'larder/keys',
  '@larder/core/adapter': 'larder/adapter',
  '@larder/core/testing': 'larder/testing',
  '@larder/core/otel': 'larder/otel',
  '@larder/core/integration': 'larder/integration',
  '@larder/core/options': 'larder/options',
  '@larder/sql': 'larder/sql',
  '@larder/http': 'larder/http',
  '@larder/next': 'larder/next',
  '@larder/next/runtime': 'larder/next/runtime',
  '@larder/next/cache-handler': 'larder/next/cache-handler',
  '@larder/adapter-memory': 'larder/memory',
  '@larder/adapter-redis': 'larder/redis',
  '@larder/adapter-redis/upstash': 'larder/upstash',
  '@larder/adapter-kv': 'larder/kv',
  '@larder/payload-plugin': 'larder/payload',
  '@larder/payload-plugin/redis': 'larder/payload/redis',
  '@larder/payload-plugin/kv': 'larder/payload/kv',
  '@larder/payload-plugin/source': 'larder/payload/source',
  '@larder/payload-plugin/rsc': 'larder/payload/rsc',
  '@larder/payload-plugin/graphql': 'larder/payload/graphql',
  '@larder/payload-plugin/next': 'larder/payload/next',
  '@larder/payload-plugin/next/cache-handler': 'larder/payload/next/cache-handler',
}

export const tarballName = (name: string) => name
export const gitName = (name: string) => GIT_NAMES[name]

const GENERATED = ['node_modules', '.next', 'importMap.js']

/** Copies a project's source, with its imports of Larder renamed. */
export function copySource(from: string, to: string, rename = tarballName) {
  cpSync(from, to, { recursive: true, filter: (path) => !GENERATED.includes(basename(path)) })
  for (const file of readdirSync(to, { recursive: true, encoding: 'utf8' })) {
    if (!/\.(tsx?|js)$/.test(file)) continue
    const text = readFileSync(join(to, file), 'utf8')
    writeFileSync(join(to, file), text.replace(/(?<=')@larder\/[^']+(?=')/g, rename))
  }
}
