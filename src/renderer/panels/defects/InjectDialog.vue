<script setup lang="ts">
import { computed, reactive, ref, shallowRef, watch } from 'vue'
import { CAUSES, type Fault, type FaultCause, isSectorFault } from '../../../engine/drive/faults.ts'
import type { Place } from '../../../shared/api/defects.ts'
import { client } from '../../client.ts'
import CheckBox from '../../kit/CheckBox.vue'
import ModalDialog from '../../kit/ModalDialog.vue'
import NumberField from '../../kit/NumberField.vue'
import SelectField from '../../kit/SelectField.vue'
import { toast } from '../../kit/toasts.ts'
import { editorOf } from './editor.ts'
import { CAUSE_LABELS, DRIVE_FAULTS, SECTOR_FAULTS } from './faults.ts'
import { placeInHand } from './per-drive.ts'
import PlaceFields from './PlaceFields.vue'
import { flawOf, type Row } from './rows.ts'

/** Injects a fault or, given `row`, puts another in its place. */
const props = defineProps<{ drive: number; start: Place; row?: Row }>()

const FAULTS = { ...SECTOR_FAULTS, ...DRIVE_FAULTS }
const choices = (Object.keys(props.row ? SECTOR_FAULTS : FAULTS) as Fault['kind'][]).map((value) => {
  return { value, label: FAULTS[value].label, group: value in SECTOR_FAULTS ? 'One sector' : 'The whole drive' }
})

const kind = ref<Fault['kind']>(props.row?.fault?.kind ?? 'unrecoverable')
const place = shallowRef(props.start)
const values = reactive({
  failures: undefined as number | undefined,
  test: undefined as number | undefined,
  ...{ bit: 0, bits: 8, celsius: 70, afterSectors: 0, percent: 50, clear: false },
  ...props.row?.fault,
})

const CAUSES_BY_KIND: Partial<Record<Fault['kind'], readonly FaultCause[]>> = {
  unrecoverable: CAUSES.data,
  'retry-recoverable': CAUSES.data,
  'id-field': CAUSES.id,
  'seek-error': CAUSES.seek,
  'primary-list': CAUSES.list,
  'grown-list': CAUSES.list,
  hardware: CAUSES.hardware,
}
const edited = props.row?.fault
const cause = ref<FaultCause | 'usual'>((edited && 'cause' in edited && edited.cause) || 'usual')
const causes = computed(() => [
  { value: 'usual' as const, label: 'Not specified' },
  ...(CAUSES_BY_KIND[kind.value] ?? []).map((value) => ({ value, label: CAUSE_LABELS[value] })),
])
watch(kind, () => (cause.value = 'usual'))

function causeAmong<Cause extends FaultCause>(allowed: readonly Cause[]): Cause | undefined {
  return allowed.find((one) => one === cause.value)
}

const fault = computed((): Fault => {
  const { failures, bit, bits, test, clear, celsius, afterSectors, percent } = values
  switch (kind.value) {
    case 'unrecoverable':
      return { kind: kind.value, cause: causeAmong(CAUSES.data) }
    case 'retry-recoverable':
      return { kind: kind.value, failures, cause: causeAmong(CAUSES.data) }
    case 'id-field':
      return { kind: kind.value, failures, cause: causeAmong(CAUSES.id) }
    case 'seek-error':
      return { kind: kind.value, failures, cause: causeAmong(CAUSES.seek) }
    case 'ecc-correctable':
      return { kind: kind.value }
    case 'burst':
      return { kind: kind.value, bit, bits }
    case 'self-test':
      return { kind: kind.value, test, clear }
    case 'saved-pages':
      return { kind: kind.value, clear }
    case 'primary-list':
    case 'grown-list':
      return { kind: kind.value, cause: causeAmong(CAUSES.list), clear }
    case 'hardware':
      return { kind: kind.value, cause: causeAmong(CAUSES.hardware), clear }
    case 'temperature':
      return { kind: kind.value, celsius }
    case 'power-loss-in-write':
      return { kind: kind.value, afterSectors }
    case 'power-loss-in-format':
      return { kind: kind.value, fraction: percent / 100 }
    default:
      return { kind: kind.value, failures }
  }
})
const clears = computed(() => 'clear' in fault.value && values.clear)

async function submit(): Promise<void> {
  const { drive, row } = props
  const chosen = fault.value
  if (!isSectorFault(chosen)) {
    await client.call('bench.inject', { drive, fault: chosen })
    toast(`${clears.value ? 'Cleared' : 'Injected'}: ${FAULTS[chosen.kind].label}`)
    return
  }
  const unmoved = row && place.value === props.start
  const flaw = unmoved ? flawOf({ ...row, fault: chosen }) : { place: place.value, fault: chosen }
  await editorOf(drive).edit(row ? 'Edit a fault' : 'Inject a fault', { inject: [flaw], remove: row ? [row] : [] })
  placeInHand(drive).value = place.value
}
</script>

<template>
  <ModalDialog
    :title="row ? 'Edit a fault' : 'Inject a fault'"
    :action="row ? 'Change' : clears ? 'Clear' : 'Inject'"
    :submit
  >
    <SelectField v-model="kind" label="Fault" :choices :hint="FAULTS[kind].effect" />
    <div v-if="Object.keys(fault).length > 1" class="form-grid">
      <NumberField
        v-if="'failures' in fault"
        v-model="values.failures"
        label="Tries that fail"
        :min="1"
        :max="255"
        optional
        :placeholder="kind === 'retry-recoverable' ? '1' : 'all'"
      />
      <SelectField
        v-if="'cause' in fault"
        v-model="cause"
        label="Cause"
        :choices="causes"
        hint="Only some drives report it"
      />
      <template v-if="kind === 'burst'">
        <NumberField v-model="values.bit" label="First bit" hint="0 is bit 7 of byte 0" />
        <NumberField v-model="values.bits" label="Length in bits" :min="1" />
      </template>
      <NumberField v-if="kind === 'self-test'" v-model="values.test" label="Test number" :max="255" optional hex />
      <NumberField v-if="kind === 'temperature'" v-model="values.celsius" label="°C" :min="-40" :max="120" fractional />
      <NumberField v-if="kind === 'power-loss-in-write'" v-model="values.afterSectors" label="Sectors written first" />
      <NumberField v-if="kind === 'power-loss-in-format'" v-model="values.percent" label="Per cent done" :max="99" />
      <CheckBox v-if="'clear' in fault" v-model="values.clear" class="whole" label="Take this fault away instead" />
    </div>
    <template v-if="kind in SECTOR_FAULTS">
      <PlaceFields v-model="place" :drive />
      <p class="muted">The drive is not told. The damage stays on that sector through rewrites and formats.</p>
    </template>
  </ModalDialog>
</template>

<style scoped>
.whole {
  grid-column: 1 / -1;
}
</style>
