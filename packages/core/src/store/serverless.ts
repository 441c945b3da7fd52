/** A variable that each platform sets. */
const PLATFORMS = {
  VERCEL: 'Vercel',
  NETLIFY: 'Netlify',
  AWS_LAMBDA_FUNCTION_NAME: 'AWS Lambda',
  K_SERVICE: 'Cloud Run',
  FUNCTIONS_WORKER_RUNTIME: 'Azure Functions',
  CF_PAGES: 'Cloudflare Pages',
}

/**
 * Names the serverless platform that this process runs on, if any. Such a platform runs several
 * instances of an app, and may freeze each as soon as it has answered.
 *
 * @example
 * const mayFreeze = serverlessPlatform() !== undefined
 */
export function serverlessPlatform(): string | undefined {
  if (globalThis.navigator?.userAgent === 'Cloudflare-Workers') return 'Cloudflare Workers'
  return Object.entries(PLATFORMS).find(([name]) => globalThis.process?.env[name])?.[1]
}
