import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { marked, type Token } from 'marked'
import { root } from '../../scripts/setup/run.js'

const namesIn = (folder: string, recursive = false) =>
  readdirSync(join(root, folder), { recursive }).map((name) => `${folder}/${name}`)

/** Every Markdown page, by its path from the root. */
export const pages = [
  ...readdirSync(root),
  ...namesIn('docs', true),
  ...[...namesIn('packages'), ...namesIn('examples')].map((folder) => `${folder}/README.md`),
].filter((path) => path.endsWith('.md') && existsSync(join(root, path)))

export const textOf = (page: string) => readFileSync(join(root, page), 'utf8')

/** All the tokens in a text, nested ones included, in order. */
export function tokensIn(text: string) {
  const tokens: Token[] = []
  marked.walkTokens(marked.lexer(text), (token) => void tokens.push(token))
  return tokens
}
