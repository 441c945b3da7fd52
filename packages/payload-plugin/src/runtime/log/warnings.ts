import type { Runtime } from '../runtime.ts'

const MAX_LENGTH = 300

export function debug(runtime: Runtime, operation: string, slug: string, text: string): void {
  runtime.payload.logger.info(`[${runtime.settings.label}] [${operation}] [${slug}] ${text}`)
}

/** Text from outside, cut short, and unable to begin a line or to steer a terminal. */
export function oneLine(text: string): string {
  const short = text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text
  return short.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, encodeURIComponent)
}
