/** Left to itself, V8 lets garbage grow to several times the live data: some 300 MB more in a long run. */
export const HEAP_FLAGS = ['--max-semi-space-size=16', '--heap-growing-percent=50']
