import { createHash } from 'node:crypto'
import { expect, onTestFinished, test, vi } from 'vitest'

const TEXTS = ['', 'é😀', 'half a pair \ud83d', ...Array.from({ length: 50 }, (_, i) => `${i}`)]

test("a runtime without Node's crypto gives the same hashes, and so shares keys and ETags", async () => {
  const lookUp = vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined)
  onTestFinished(() => lookUp.mockRestore())
  const { hash } = await import('../../packages/core/src/integration/hash.ts')
  expect(lookUp).toHaveBeenCalledWith('node:crypto')

  const native = (text) => createHash('sha256').update(text).digest('base64url').slice(0, 32)
  expect(TEXTS.map(hash)).toEqual(TEXTS.map(native))
})
