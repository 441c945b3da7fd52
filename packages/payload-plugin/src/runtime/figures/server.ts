export interface Server {
  /** Tells processes apart where host names do not, as on serverless platforms. */
  id: string
  host: string | null
}

/** Call it within a request: Workers give no random values in global scope. */
export function identifyServer(): Server {
  // Asked for at run time, so that no bundler has to resolve the module.
  const os = globalThis.process?.getBuiltinModule?.('os')
  return { id: crypto.randomUUID().slice(0, 8), host: os?.hostname() || null }
}
