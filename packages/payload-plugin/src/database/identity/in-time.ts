const WAIT_MS = 5000

/** Rejects if the database keeps a question waiting, so that start-up can go on. */
export function inTime<T>(ask: () => Promise<T>): Promise<T> {
  let timer: ReturnType<typeof setTimeout> | undefined
  return new Promise<T>((resolve, reject) => {
    timer = setTimeout(() => reject(new Error(`It gave no answer in ${WAIT_MS} ms.`)), WAIT_MS)
    ask().then(resolve, reject)
  }).finally(() => clearTimeout(timer))
}
