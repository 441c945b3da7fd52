import { expect, test } from 'vitest'
import { createTagger } from '../../packages/payload-plugin/src/runtime/purge-tags.ts'

test('past the limit on tags, fields widen to their documents and not to the collection', () => {
  const tagger = createTagger({ config: { secret: 'secret' } })
  const cards = Array.from({ length: 40 }, (_, id) =>
    ['', 'title', 'slug', 'meta'].map((field) => `posts:#id=${id}&${field}`),
  )
  const tags = tagger.ofRead(['*', 'pages:#id=1&=populate', ...cards.flat()], 100)
  const isPurgedBy = (...keys) => tagger.ofWrite(keys).some((tag) => tags.includes(tag))

  expect(tags.length).toBeLessThanOrEqual(100)
  for (const id of cards.keys()) {
    expect(isPurgedBy(`posts:#id=${id}`, `posts:#id=${id}&title`)).toBe(true)
  }
  expect(isPurgedBy('posts:#id=99', 'posts:#id=99&title')).toBe(false)
  expect(isPurgedBy('pages:#id=1', 'pages:#id=1&meta')).toBe(false)
})
