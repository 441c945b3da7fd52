import { join } from 'node:path'
import ts from 'typescript'
import { root } from '../../scripts/setup/run.js'
import { GIT_NAMES } from '../e2e/install/names.ts'
import { typeErrors } from '../support/type-errors.ts'

const SAMPLE = /^( *)```(ts|tsx|typescript)\b.*\n([\s\S]*?)^\1```/gm

/** A sample may import whatever one of these depends on. */
const PROJECTS = ['test', 'examples/core', 'examples/site', 'examples/worker', '.']

const TARBALL_NAMES = new Map(Object.entries(GIT_NAMES).map(([name, fromGit]) => [fromGit, name]))

/** Each sample as a file, with blank lines in front so that its line numbers are the page's. */
export function samplesIn(page: string, text: string) {
  return Array.from(text.matchAll(SAMPLE), ({ index, 2: language, 3: code }) => {
    const fence = text.slice(0, index).split('\n').length
    const file = join(root, `${page}.${fence}.${language === 'tsx' ? 'tsx' : 'ts'}`)
    return { page, file, code: '\n'.repeat(fence) + code }
  })
}

/** Compiles samples against the built packages. Each error reads `page:line: message`. */
export function checkSamples(samples: ReturnType<typeof samplesIn>) {
  const byFile = new Map(samples.map((sample) => [sample.file, sample]))
  const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile)
  const { options } = ts.convertCompilerOptionsFromJson(
    {
      ...config.compilerOptions,
      module: 'Preserve',
      moduleResolution: 'Bundler',
      moduleDetection: 'force',
    },
    root,
  )

  const host = ts.createCompilerHost(options)
  host.getCurrentDirectory = () => root
  host.readFile = (file) => byFile.get(file)?.code ?? ts.sys.readFile(file)
  const cache = ts.createModuleResolutionCache(root, (file) => file, options)
  const resolve = (name: string, from: string) =>
    ts.resolveModuleName(name, from, options, host, cache)
  host.resolveModuleNameLiterals = (literals, file) =>
    literals.map(({ text }) => {
      if (!byFile.has(file)) return resolve(text, file)
      const name = TARBALL_NAMES.get(text) ?? text
      const tries = PROJECTS.map((project) => resolve(name, join(root, project, 'sample.ts')))
      return tries.find(({ resolvedModule }) => resolvedModule) ?? tries[0]
    })

  // The first database adapter that a sample imports types `payload.db` for all: that of the guides.
  const program = ts.createProgram([...byFile.keys()].sort(), options, host)
  const errors = typeErrors(program, (file) => byFile.has(file)).map(
    ({ file, line, message }) => `${byFile.get(file)?.page}:${line}: ${message}`,
  )
  return { program, errors }
}
