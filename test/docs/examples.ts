import { join } from 'node:path'
import ts from 'typescript'
import { root } from '../../scripts/setup/run.js'
import { GIT_NAMES } from '../e2e/install/names.ts'

export const ENTRIES = Object.keys(GIT_NAMES)

/** Imports every public entry, in order, so that the program of the samples holds them all. */
export const entriesSample = {
  page: 'entries',
  file: join(root, 'entries.ts'),
  code: ENTRIES.map((entry, index) => `import * as entry${index} from '${entry}'`).join('\n'),
}

/** Names the functions and classes of an entry whose comment has no `@example`. */
export function exportsWithoutExample(program: ts.Program, entry: string) {
  const checker = program.getTypeChecker()
  const { statements } = program.getSourceFile(entriesSample.file)
  const { moduleSpecifier } = statements[ENTRIES.indexOf(entry)] as ts.ImportDeclaration

  function lacksExample(exported: ts.Symbol) {
    const isAlias = exported.flags & ts.SymbolFlags.Alias
    const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported
    if (!(symbol.flags & ts.SymbolFlags.Value)) return false
    const type = checker.getTypeOfSymbol(symbol)
    const isCallable = type.getCallSignatures().length + type.getConstructSignatures().length > 0
    return isCallable && !symbol.getJsDocTags(checker).some(({ name }) => name === 'example')
  }

  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier))
    .filter(lacksExample)
    .map(({ name }) => name)
}
