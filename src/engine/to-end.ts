/** Runs work that comes in steps without a break, and gives its result. */
export function toEnd<Result>(steps: Generator<unknown, Result>, afterStep?: () => void): Result {
  for (;;) {
    const { done, value } = steps.next()
    if (done) return value
    afterStep?.()
  }
}
