import { type Adapter, serverlessPlatform } from '@larder/core/adapter'

/**
 * Whether a server may see another's write late. The memory adapter is for one process, where it is
 * always fresh, so it has a bound only on a platform that is known to run several.
 */
export function hasFreshnessBound({ bounded, consistency }: Adapter): boolean {
  if (consistency === 'in-process' && serverlessPlatform()) return true
  return bounded === true || consistency === 'eventual'
}
