import { expect, test } from 'vitest'
import { READS } from '../../packages/payload-plugin/src/model/methods.ts'
import { resultDifferences } from '../../packages/payload-plugin/src/model/reads/result-differences.ts'

const entity = { joins: [{ path: 'meta.posts' }] }
const pathsOf = (name, query, stored, loaded) =>
  resultDifferences(
    entity,
    READS.find((method) => method.name === name),
    query,
    stored,
    loaded,
  )

test.for([
  ['a join', (list) => list],
  ['a localized join', (list) => ({ en: list })],
])('%s may show other ids only if its limit cuts it', ([, wrap]) => {
  const row = (docs, hasNextPage) => ({ id: 1, meta: { posts: wrap({ docs, hasNextPage }) } })
  expect(pathsOf('findOne', {}, row([1, 2], true), row([1, 3], true))).toStrictEqual([])
  expect(pathsOf('findOne', {}, row([1, 2], false), row([1, 3], false))).toHaveLength(1)
  expect(pathsOf('findOne', {}, row([1, 2], true), row([1], true))).toHaveLength(1)
  const joins = { 'meta.posts': { page: 2 } }
  const page = (...docs) => ({ docs })
  expect(pathsOf('find', { joins }, page(row([4], false)), page(row([5], false)))).toStrictEqual([])
})

test("drafts tie by their version's fields, in the query's locale", () => {
  const query = { sort: '-version.title', limit: 1, locale: 'de' }
  const page = (id, de, en) => ({ docs: [{ id, title: { de, en } }] })
  expect(pathsOf('queryDrafts', query, page(1, 'a', 'x'), page(2, 'a', 'y'))).toStrictEqual([])
  expect(pathsOf('queryDrafts', query, page(1, 'a', 'x'), page(2, 'b', 'x'))).toContain(
    'docs[0].id',
  )
})

test('a list that shows every match may not swap a row', () => {
  const page = (id) => ({ docs: [{ id, title: 'a' }] })
  expect(pathsOf('find', { sort: 'title', limit: 0 }, page(1), page(2))).toStrictEqual([
    'docs[0].id',
  ])
})

test('rows may swap at the end of a page that repeats a row, or that is in order of distance', () => {
  const page = (id, title, hasNextPage) => ({ docs: [{ id, title }], hasNextPage })
  const short = { sort: 'title', limit: 2 }
  expect(pathsOf('find', short, page(1, 'a', true), page(2, 'a', true))).toStrictEqual([])
  const near = { sort: 'title', limit: 1, where: { place: { near: '1,2,3' } } }
  expect(pathsOf('find', near, page(1, 'a'), page(2, 'b'))).toStrictEqual([])
})

test('distinct values may differ at a limit only if they are sorted by something else', () => {
  const paths = (sort) =>
    pathsOf(
      'findDistinct',
      { field: 'a', sort, limit: 1 },
      { values: [{ a: 1 }] },
      { values: [{ a: 2 }] },
    )
  expect(paths('b')).toStrictEqual([])
  expect(paths('-a')).toStrictEqual(['values[0].a'])
})

test('a document that has gone, and a count, are differences', () => {
  expect(pathsOf('findOne', {}, { id: 1 }, null)).toStrictEqual(['(the whole value)'])
  expect(pathsOf('count', {}, { totalDocs: 1 }, { totalDocs: 2 })).toStrictEqual(['totalDocs'])
})
