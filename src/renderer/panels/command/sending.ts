import { lazy } from '../../frame/features.ts'
import { openDialog } from '../../kit/dialogs.ts'
import { focusMistake } from '../../kit/draft.ts'
import { useSender } from '../../stores/sender.ts'
import { useComposer } from './composer.ts'

const ComparisonDialog = lazy(() => import('./ComparisonDialog.vue'))

/** A field with a mistake still holds its last good value, which is not what the user sees. */
const hasMistake = (): boolean => focusMistake(document.querySelector('[data-panel="command"]'))

export async function sendComposed(): Promise<void> {
  if (!hasMistake()) await useSender().sendAndShow(useComposer().request())
}

export async function sendComposedToAll(): Promise<void> {
  if (hasMistake()) return
  const request = useComposer().untargeted()
  const entries = await useSender().sendToAll(request)
  if (entries) await openDialog(ComparisonDialog, { request, entries })
}
