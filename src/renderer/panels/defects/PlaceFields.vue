<script setup lang="ts">
import { computed, reactive, ref, watch } from 'vue'
import type { Place } from '../../../shared/api/defects.ts'
import { client } from '../../client.ts'
import { sentence } from '../../kit/format.ts'
import NumberField from '../../kit/NumberField.vue'
import SegmentedControl from '../../kit/SegmentedControl.vue'
import type { Choice } from '../../kit/types.ts'
import { useQuery } from '../../stores/query.ts'

/** A place in whichever form the user has it. A change of form keeps the place. */
const props = defineProps<{ drive: number; wholeTrack?: boolean }>()
const place = defineModel<Place>({ required: true })

type Form = 'block' | 'sector' | 'bytesFromIndex' | 'track'
const forms = computed((): Choice<Form>[] => [
  { value: 'block', label: 'By block' },
  { value: 'sector', label: 'By sector' },
  { value: 'bytesFromIndex', label: 'By bytes from index' },
  ...(props.wholeTrack ? [{ value: 'track' as const, label: 'Whole track' }] : []),
])

function formOf(given: Place): Form {
  if (!('cylinder' in given)) return 'block'
  return given.bytesFromIndex !== undefined ? 'bytesFromIndex' : given.sector === undefined ? 'track' : 'sector'
}

const form = ref(formOf(place.value))
const values = reactive({ block: 0, cylinder: 0, head: 0, sector: 0, bytesFromIndex: 0 })
Object.assign(values, place.value)

const found = useQuery(
  () => place.value,
  async () => {
    const asked = place.value
    return { asked, trace: await client.call('defects.trace', { drive: props.drive, place: asked }) }
  },
)
const trace = computed(() => (found.data.value?.asked === place.value ? found.data.value.trace : undefined))

function choose(next: Form): void {
  if (trace.value) {
    const { block = values.block, cylinder, head, sector, bytesFromIndex } = trace.value
    Object.assign(values, { block, cylinder, head, sector, bytesFromIndex })
  }
  form.value = next
}

watch([form, values], () => {
  const { block, cylinder, head } = values
  if (form.value === 'block') place.value = { block }
  else if (form.value === 'track') place.value = { cylinder, head }
  else place.value = { cylinder, head, [form.value]: values[form.value] }
})

const otherForm = computed(() => {
  if (!trace.value) return found.error.value && sentence(found.error.value)
  const { block, cylinder, head, sector } = trace.value
  if (form.value === 'block') return `That is cylinder ${cylinder}, head ${head}, sector ${sector}.`
  if (form.value === 'track') return 'Every sector of the track.'
  return block === undefined ? 'No block lies there.' : `Block ${block} lies there.`
})
</script>

<template>
  <div class="stack">
    <div><SegmentedControl :model-value="form" label="Form" :choices="forms" @update:model-value="choose" /></div>
    <div class="fields">
      <NumberField v-if="form === 'block'" v-model="values.block" label="Block" />
      <template v-else>
        <NumberField v-model="values.cylinder" label="Cylinder" />
        <NumberField v-model="values.head" label="Head" />
        <NumberField v-if="form === 'sector'" v-model="values.sector" label="Sector" />
        <NumberField v-if="form === 'bytesFromIndex'" v-model="values.bytesFromIndex" label="Bytes from index" />
      </template>
    </div>
    <p class="small muted other" role="status">{{ otherForm }}</p>
  </div>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
  align-items: start;
  gap: var(--gap);
}
.other {
  min-height: 16px;
  margin-top: -4px;
}
</style>
