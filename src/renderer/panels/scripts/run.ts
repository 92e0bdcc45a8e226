import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { BenchChoice, RunView } from '../../../shared/api/scripts.ts'
import { client } from '../../client.ts'
import { openDialog } from '../../kit/dialogs.ts'
import { lazy } from '../../frame/features.ts'
import { useConnection } from '../../stores/connection.ts'
import { useLayout } from '../../stores/layout.ts'
import { useScriptDocument } from './document.ts'

const EffectsDialog = lazy(() => import('./EffectsDialog.vue'))

/** The line that is most worth looking at: the first that went wrong, or else the last that was taken. */
function lineOfInterest({ scripts }: RunView): number | undefined {
  const troubled = scripts.find(({ state }) => state === 'failed' || state === 'unusable')
  if (troubled) return troubled.problem?.line ?? troubled.steps.find(({ failureCount }) => failureCount > 0)?.line
  return scripts.length === 1 ? scripts[0].steps.at(-1)?.line : undefined
}

/** The latest run of the Scripts panel's text. */
export const useScriptRun = defineStore('script-run', () => {
  const script = useScriptDocument()
  const connection = useConnection()
  const bench = ref<BenchChoice>('fresh')
  const view = shallowRef<RunView>()
  const ranText = shallowRef<string>()
  const busy = ref(false)
  /** It has begun and has steps left. */
  const underWay = computed(() => view.value?.next !== undefined)
  /** The text has changed since, so the lines of the results mean nothing in it. */
  const stale = computed(() => ranText.value !== script.text)

  async function mayUseWorkspace(text: string, line: number | undefined): Promise<boolean> {
    let agreed = false
    const effects = await client.call('scripts.effects', { text, line })
    await openDialog(EffectsDialog, { effects, submit: () => (agreed = true) })
    return agreed
  }

  /** The key of the run under way, or of a new one. Undefined if there is nothing to go on with. */
  async function begun(line: number | undefined): Promise<number | undefined> {
    if (!underWay.value) {
      const { text } = script
      if (bench.value === 'workspace' && !(await mayUseWorkspace(text, line))) return undefined
      view.value = await client.call('scripts.begin', { text, line, bench: bench.value })
      ranText.value = text
      if (view.value.next === undefined) script.line = lineOfInterest(view.value) ?? script.line
    }
    return underWay.value ? view.value?.run : undefined
  }

  async function advance(call: 'scripts.step' | 'scripts.finish', line: number | undefined): Promise<void> {
    if (busy.value) return
    useLayout().show('scripts')
    busy.value = true
    try {
      const run = await begun(line)
      if (run === undefined) return
      const answer = await client.call(call, { run }).catch((error: unknown) => {
        view.value = undefined
        throw error
      })
      if (view.value?.run !== run) return
      view.value = answer
      const last = answer.scripts.at(-1)
      const taken = call === 'scripts.step' && !last?.problem ? last?.steps.at(-1)?.line : lineOfInterest(answer)
      script.line = taken ?? script.line
    } finally {
      busy.value = false
    }
  }

  async function stop(): Promise<void> {
    const run = underWay.value ? view.value?.run : undefined
    if (run === undefined) return
    const answer = await client.call('scripts.stop', { run }).catch(() => undefined)
    if (view.value?.run === run) view.value = answer
  }

  watch(
    () => script.openings,
    () => {
      void stop()
      view.value = undefined
    },
  )
  watch(
    () => connection.workspace?.opening,
    () => (view.value = undefined),
  )
  // A run on the workspace's bench holds its clock, and nothing else could end it once the page is gone.
  window.addEventListener('pagehide', () => void stop())

  return {
    bench,
    view,
    busy,
    underWay,
    stale,
    stop,
    runAll: () => advance('scripts.finish', undefined),
    runAtCursor: () => advance('scripts.finish', script.line),
    step: () => advance('scripts.step', script.line),
  }
})
