/** As docs/guides/nextjs.md has it, for the servers that ask for it. */
export async function register() {
  if (process.env.NEXT_RUNTIME === 'nodejs' && process.env.START === 'early') {
    const { getPayload } = await import('payload')
    await getPayload({ config: (await import('@payload-config')).default })
  }
}
