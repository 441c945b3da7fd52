import { expect, test } from 'vitest'
import { fold } from '../../packages/payload-plugin/src/model/keys/fold.ts'

test('letters and digits that a blind collation takes for equal never get two keys', () => {
  const { compare } = new Intl.Collator('und', { sensitivity: 'base' })
  const ascii = [...'abcdefghijklmnopqrstuvwxyz0123456789']
  const texts = [...ascii, ...ascii.flatMap((first) => ascii.map((second) => first + second))]
  for (let code = 0x80; code < 0x2_0000; code++) {
    const character = String.fromCodePoint(code)
    if (/(?=\p{L})\p{sc=Latin}|\p{Nd}/u.test(character)) texts.push(character)
  }
  const keyed = texts.filter((text) => fold('text', text) !== undefined).sort(compare)
  const split = keyed.flatMap((text, i) => {
    const previous = keyed[i - 1] ?? ''
    const isSplit = compare(previous, text) === 0 && fold('text', previous) !== fold('text', text)
    return isSplit ? `${previous} ${text}` : []
  })
  expect(split).toStrictEqual([])
  expect(keyed).toEqual(expect.arrayContaining(['ø', 'Ł', 'Æ', 'ə', '٤']))
})
