// Usage: node scripts/setup.js [--optional] [<name in setup/programs.js>...] [build]
// With --optional, a program that cannot be installed is no failure.
// Plain JavaScript with no dependencies, because it runs before anything is installed.
import { build } from './setup/build.js'
import { install } from './setup/install.js'
import { programs } from './setup/programs.js'
import { provide } from './setup/provide.js'
import { fail } from './setup/run.js'

const known = [...Object.keys(programs), 'build', '--optional']
const wanted = process.argv.slice(2)

const unknown = wanted.find((name) => !known.includes(name))
if (unknown) fail(`Unknown step "${unknown}". Choose from: ${known.join(', ')}.`)

install()
provide(
  wanted.filter((name) => name in programs),
  { optional: wanted.includes('--optional') },
)
if (wanted.includes('build')) build()
