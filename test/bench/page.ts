// What the benchmarks of the page share.
import { join } from 'node:path'
import type { Browser, Page } from '@playwright/test'
import { Lab } from '../e2e/lab.ts'
import { Server } from '../e2e/server.ts'

export const FRAME_TARGET_MS = 50

export function report(what: string, times: number[], target: string) {
  const sorted = times.toSorted((a, b) => a - b)
  const at = (fraction: number) => sorted[Math.round((sorted.length - 1) * fraction)].toFixed(1)
  console.log(
    `${what}: median ${at(0.5)} ms, 95% ${at(0.95)} ms, longest ${at(1)} ms of ${times.length} (target: ${target})`,
  )
}

export async function withLab(
  browser: Browser,
  measure: (lab: Lab) => Promise<void>,
  prepare?: (path: string) => void,
) {
  const server = new Server()
  const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } })
  try {
    const path = join(server.folder, 'Benchmark.disklab')
    prepare?.(path)
    await server.start('--workspace', path)
    const lab = new Lab(page, server)
    await lab.open()
    await measure(lab)
  } finally {
    await page.close()
    await server.dispose()
  }
}

/** The time from each frame to the next, while `act` runs. */
export async function frameTimes(page: Page, act: () => Promise<unknown>) {
  const recording = await page.evaluateHandle(() => {
    const state = { times: [] as number[], running: true }
    let last: number | undefined
    const onFrame = () => {
      const now = performance.now()
      if (last !== undefined) state.times.push(now - last)
      last = now
      if (state.running) requestAnimationFrame(onFrame)
    }
    requestAnimationFrame(onFrame)
    return state
  })
  await act()
  return recording.evaluate((state) => {
    state.running = false
    return state.times
  })
}
