import type { Action, Feature } from '../../frame/features.ts'
import { useBench } from '../../stores/bench.ts'
import { useShares } from './shares.ts'
import ShareSwitch from './ShareSwitch.vue'

function actions(): Action[] {
  const { drive } = useBench()
  const shares = useShares()
  if (!drive) return []
  return shares.of(drive.key)
    ? [{ id: 'share', title: 'Stop sharing over iSCSI', run: () => shares.stop(drive) }]
    : [{ id: 'share', title: 'Share over iSCSI…', run: () => shares.start(drive) }]
}

export default { actions, places: { 'drive-card': ShareSwitch } } satisfies Feature
