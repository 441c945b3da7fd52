import { MissingProgram } from './program.js'
import { programs } from './programs.js'
import { fail } from './run.js'

/** Installs the named programs. Unless they are optional, ends with how to get those it could not. */
export function provide(names, { optional = false } = {}) {
  const advice = names.flatMap((name) => {
    try {
      programs[name].provide()
      return []
    } catch (error) {
      if (error instanceof MissingProgram) return [error.message]
      throw error
    }
  })
  if (advice.length > 0 && !optional) fail(advice.join('\n'))
}
