import { onTestFinished, vi } from 'vitest'

/** Gives a function that moves both clocks on by some seconds, until the test ends. */
export function useClock() {
  let ahead = 0
  for (const clock of [Date, performance]) {
    const now = clock.now.bind(clock)
    const spy = vi.spyOn(clock, 'now').mockImplementation(() => now() + ahead)
    onTestFinished(() => spy.mockRestore())
  }
  return (seconds) => {
    ahead += seconds * 1000
  }
}
