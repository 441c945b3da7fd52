import { existsSync, readdirSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { condaPackage } from './conda.js'
import { defineProgram } from './program.js'

// Debian would start a package's `services` for good. The tests start their own, on loopback.
export const programs = {
  postgres: defineProgram({
    title: 'Postgres',
    // Debian and Homebrew keep the server's programs off the PATH, in a folder for each version.
    places() {
      const kegs = ['/opt/homebrew/opt/postgresql@18', '/usr/local/opt/postgresql@18']
      const homes = [...newestFirst('/usr/lib/postgresql'), ...kegs]
      return ['postgres', ...homes.map((home) => join(home, 'bin/postgres'))]
    },
    // The tests of raw SQL use `MERGE`.
    oldest: 15,
    conda: condaPackage('postgresql', '18.6', 'postgres'),
    // The benchmarks' figures are for this version.
    prefersConda: true,
    apt: ['postgresql'],
    brew: ['postgresql@18'],
    services: ['postgresql'],
  }),

  // Neither Debian nor Homebrew's core has it.
  mongodb: defineProgram({
    title: 'MongoDB',
    places: () => ['mongod'],
    conda: condaPackage('mongodb', '8.0.23', 'mongod'),
  }),

  redis: defineProgram({
    title: 'Redis',
    places: () => ['redis-server'],
    // The tests set up a cluster with `--cluster-port` and `ADDSLOTSRANGE`.
    oldest: 7,
    conda: condaPackage('redis-server', '7.4.7', 'redis-server'),
    apt: ['redis-server'],
    brew: ['redis'],
  }),

  varnish: defineProgram({
    title: 'Varnish',
    places: () => [
      'varnishd',
      '/usr/sbin/varnishd',
      '/opt/homebrew/sbin/varnishd',
      '/usr/local/sbin/varnishd',
    ],
    apt: ['varnish', 'varnish-modules'],
    brew: ['varnish'],
    services: ['varnish', 'varnishncsa'],
  }),

  // The tests of TLS make a certificate with it.
  openssl: defineProgram({
    title: 'OpenSSL',
    places: () => ['openssl'],
    apt: ['openssl'],
    brew: ['openssl'],
  }),

  chromium: defineProgram({
    title: 'Chromium',
    places: () => [
      'chromium',
      'chromium-browser',
      'google-chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    ],
    apt: ['chromium'],
    brew: ['--cask', 'chromium'],
  }),
}

export const findMongod = programs.mongodb.find
export const findRedis = programs.redis.find
export const findVarnish = programs.varnish.find
export const findOpenssl = programs.openssl.find
export const findChromium = programs.chromium.find

/** The folder of `postgres`, which also holds the `initdb` and `pg_dump` of its version. */
export const findPostgresFolder = () => dirname(realpathSync(programs.postgres.find()))

function newestFirst(folder) {
  const versions = existsSync(folder) ? readdirSync(folder) : []
  return versions.sort((a, b) => b - a).map((version) => join(folder, version))
}
