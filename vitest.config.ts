import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { leftOutReporter } from './test/support/left-out/reporter.ts'

const packages = fileURLToPath(new URL('./packages', import.meta.url))

export default defineConfig({
  plugins: [
    {
      // Unlike `test.reporters`, this survives a `--reporter` on the command line.
      name: 'left-out',
      configureVitest: ({ vitest }) => void vitest.config.reporters.push(leftOutReporter),
    },
  ],
  resolve: {
    // Tests run against the source, so an edit needs no build.
    alias: [
      { find: /^@larder\/([^/]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@larder\/([^/]+)\/(.+)$/, replacement: `${packages}/$1/src/$2.ts` },
    ],
  },
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['**/node_modules/**', 'test/e2e/**'],
    runner: './test/support/left-out/runner.ts',
    expect: { poll: { timeout: 30_000 } },
    testTimeout: 60_000,
    hookTimeout: 120_000,
    maxWorkers: '100%',
  },
})
