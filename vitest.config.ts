import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vitest/config'

const MINUTE = 60_000

/** `--mode` picks a suite that needs more than a fresh clone has. Without it, the tests that need nothing run. */
const SUITES: Record<string, { include: string[]; timeout: number } | undefined> = {
  interop: { include: ['test/interop/**/*.test.ts'], timeout: 5 * MINUTE },
  guest: { include: ['test/guest/**/*.test.ts'], timeout: 15 * MINUTE },
  install: { include: ['test/install/**/*.test.ts'], timeout: 8 * MINUTE },
}

export default defineConfig(({ mode }) => {
  const suite = SUITES[mode]
  const timeout = suite?.timeout ?? MINUTE
  return {
    plugins: [vue()],
    test: {
      include: suite?.include ?? ['test/**/*.test.ts'],
      exclude: suite ? [] : ['test/{e2e,interop,guest,install,bench}/**'],
      // The default leaves a core idle, which is half of a small machine.
      maxWorkers: '100%',
      testTimeout: timeout,
      hookTimeout: timeout,
      expect: { poll: { timeout: timeout / 2 } },
    },
  }
})
