import { parseArgs } from 'node:util'
import { build } from './setup/build.js'
import { install } from './setup/install.js'
import { provide } from './setup/provide.js'
import { fail, run } from './setup/run.js'

const ADAPTERS = ['memory', 'redis', 'kv']
const USAGE = `Usage: npm run demo -- --adapter <${ADAPTERS.join('|')}>`

// Checked first, so that a slip does not cost an install.
const adapter = chooseAdapter()

install()
if (adapter === 'redis' && !process.env.REDIS_URL) provide(['redis'])
build()

const tsx = [process.execPath, 'node_modules/tsx/dist/cli.mjs']
const demo = ['--tsconfig', 'examples/blog/tsconfig.json', 'examples/blog/demo/main.ts', adapter]
if (!run([...tsx, ...demo], { stdio: 'inherit' })) process.exitCode = 1

function chooseAdapter() {
  const options = { adapter: { type: 'string', default: 'memory' }, help: { type: 'boolean' } }
  try {
    const { adapter, help } = parseArgs({ options }).values
    if (help) {
      console.log(USAGE)
      process.exit()
    }
    // Without the `--`, npm takes the flag for one of its own.
    if (process.env.npm_config_adapter) fail(`Put "--" before "--adapter".\n${USAGE}`)
    if (!ADAPTERS.includes(adapter)) fail(`Unknown adapter "${adapter}".\n${USAGE}`)
    return adapter
  } catch (error) {
    fail(`${error.message}\n${USAGE}`)
  }
}
