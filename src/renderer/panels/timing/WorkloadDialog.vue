<script setup lang="ts">
import { computed, onMounted, ref, shallowRef, watch } from 'vue'
import type { Profile } from '../../../engine/profile/schema.ts'
import { counted } from '../../../engine/text/wording.ts'
import { accessesSchema, deepestQueue } from '../../../engine/workload/plans.ts'
import type { BenchDrive } from '../../../shared/api/bench.ts'
import { type Workload, WORKLOAD_NAMES } from '../../../shared/api/timing.ts'
import type { FileHandle } from '../../../shared/files.ts'
import { client } from '../../client.ts'
import JobBars from '../../frame/JobBars.vue'
import CheckBox from '../../kit/CheckBox.vue'
import FileDrop from '../../kit/FileDrop.vue'
import { acceptFile } from '../../kit/files.ts'
import { grouped } from '../../kit/format.ts'
import LossList from '../../kit/LossList.vue'
import ModalDialog from '../../kit/ModalDialog.vue'
import NoticeBox from '../../kit/NoticeBox.vue'
import { remembered } from '../../kit/remembered.ts'
import SegmentedControl from '../../kit/SegmentedControl.vue'
import SelectField from '../../kit/SelectField.vue'
import { HOST_ID, initiatorChoices } from '../../scsi/requests.ts'
import { useBench } from '../../stores/bench.ts'
import { useQuery } from '../../stores/query.ts'
import { useSnapshots } from '../bench/snapshots.ts'
import AccessFields from './AccessFields.vue'
import { useWorkloads } from './workloads.ts'

const ABOUT: Record<Workload['kind'], string> = {
  seeks: 'SEEK from the first cylinder over distances from one track to the full stroke.',
  zones: 'A long READ in each zone, for the sustained rate.',
  sequential: 'Each command starts where the one before it ended.',
  random: 'Each command goes anywhere in the range. The same seed gives the same commands.',
  trace: 'One request a line: R or W, a buffer word, block, count, measured µs and pause µs.',
}
const KINDS = (Object.keys(ABOUT) as Workload['kind'][]).map((value) => ({ value, label: WORKLOAD_NAMES[value] }))
const USUAL = { count: 500, blocks: 8, writePercent: 0, depth: 1, firstBlock: 0, seed: 1 }

const props = defineProps<{ drive: BenchDrive; profile: Profile; initial?: Workload['kind']; dropped?: File }>()
const bench = useBench()
const snapshots = useSnapshots()
const workloads = useWorkloads()
const { view } = props.drive
const deepest = deepestQueue(props.profile)
const initiators = initiatorChoices({ ...view, idPortB: undefined }, props.profile)
const negotiable = props.profile.bus.sync !== undefined || props.profile.bus.width === 16

const last = remembered(`workload-${props.drive.model}`, accessesSchema.omit({ kind: true }), USUAL)
const kind = ref(props.initial ?? 'random')
const options = shallowRef({ ...last.value, depth: Math.min(last.value.depth, deepest) })
const file = shallowRef<FileHandle>()
const initiator = ref(view.id === HOST_ID ? HOST_ID - 1 : HOST_ID)
const negotiate = ref(false)
const snapshot = ref(true)
// A trace is replayed as `disklab replay` does it, at whatever rate the drive has.
watch(kind, () => (negotiate.value = negotiable && kind.value !== 'trace' && kind.value !== 'seeks'), {
  immediate: true,
})

const workload = computed<Workload | undefined>(() => {
  if (kind.value === 'trace') return file.value && { kind: 'trace', file: file.value.ticket }
  return kind.value === 'seeks' || kind.value === 'zones'
    ? { kind: kind.value }
    : { kind: kind.value, ...options.value }
})
const { data, error } = useQuery(
  () => workload.value,
  async () => {
    const asked = workload.value
    return asked && { asked, ...(await client.call('timing.preview', { drive: props.drive.key, workload: asked })) }
  },
)
const preview = computed(() => (error.value === undefined ? data.value : undefined))
/** What is run is always what the dialog has described. */
const isChecked = computed(() => preview.value !== undefined && preview.value.asked === workload.value)
const loses = computed(() => {
  const writes = preview.value?.writes
  const range = writes && `${grouped(writes.firstBlock)} and ${grouped(writes.lastBlock)}`
  return (
    writes && [
      `Data between blocks ${range} of ${props.drive.name}, where ${counted(writes.commands, 'command')} will write zeros`,
    ]
  )
})

function titleOf(run: Workload): string {
  if (run.kind === 'trace') return file.value?.name ?? WORKLOAD_NAMES.trace
  if (!('count' in run)) return WORKLOAD_NAMES[run.kind]
  return `${WORKLOAD_NAMES[run.kind]}: ${counted(run.blocks, 'block')}, ${run.writePercent}% writes, depth ${run.depth}`
}

async function take(chosen: File): Promise<void> {
  file.value = await acceptFile(chosen)
}
onMounted(() => props.dropped && take(props.dropped))

async function submit(): Promise<void> {
  const { drive, profile } = props
  if (!workload.value) return
  if (loses.value && snapshot.value) {
    await client.call('bench.takeSnapshot', { drive: drive.key, name: 'Before a workload' })
    await snapshots.refresh()
  }
  last.value = options.value
  const order = { workload: workload.value, initiator: initiator.value, negotiate: negotiate.value }
  void workloads.run(drive, order, { title: titleOf(workload.value), profile })
}
</script>

<template>
  <ModalDialog
    :title="`Run a workload on ${drive.name}`"
    width="600px"
    :action="loses ? 'Overwrite and run' : 'Run'"
    :danger="loses !== undefined"
    :disabled="!isChecked"
    :submit
  >
    <SegmentedControl v-model="kind" label="Workload" :choices="KINDS" />
    <p class="muted">{{ ABOUT[kind] }}</p>
    <FileDrop v-if="kind === 'trace'" :label="file?.name ?? 'Choose or drop a block trace'" @file="take" />
    <AccessFields
      v-else-if="kind === 'sequential' || kind === 'random'"
      v-model="options"
      :blocks="view.blocks"
      :block-size="view.blockSize"
      :deepest
    />
    <div class="row wrap host">
      <SelectField v-model="initiator" label="Initiator" label-at="left" :choices="initiators" />
      <CheckBox v-model="negotiate" label="First negotiate the fastest transfer" :disabled="!negotiable" />
    </div>
    <p class="muted small">
      Another command to this drive from the same initiator would overlap the workload's, which can abort both.
    </p>
    <JobBars kind="trace" />
    <NoticeBox v-if="error" tone="bad" role="alert">{{ error }}</NoticeBox>
    <template v-if="loses">
      <LossList :loses />
      <CheckBox v-model="snapshot" label="Take a snapshot first, to go back to" />
    </template>
    <template #footer>
      <span v-if="preview" class="muted small">
        {{ counted(preview.commands, 'command') }},
        {{ bench.view.pace === 'unpaced' ? 'unpaced' : "at the bench's pace; choose Max to hurry" }}
      </span>
    </template>
  </ModalDialog>
</template>

<style scoped>
.host {
  gap: 16px;
}
</style>
