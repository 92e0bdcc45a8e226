<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { client } from '../../client.ts'
import CheckBox from '../../kit/CheckBox.vue'
import ModalDialog from '../../kit/ModalDialog.vue'
import NoticeBox from '../../kit/NoticeBox.vue'
import NumberField from '../../kit/NumberField.vue'
import SelectField from '../../kit/SelectField.vue'
import TextField from '../../kit/TextField.vue'
import { HOST_ID } from '../../scsi/requests.ts'
import { useBench } from '../../stores/bench.ts'
import { useQuery } from '../../stores/query.ts'

/** The model to offer first. */
const props = defineProps<{ model?: string }>()

const STARTS = [
  { value: 'ready', label: 'Spun up and ready' },
  { value: 'on', label: 'Just powered on' },
  { value: 'off', label: 'Powered off' },
] as const

const bench = useBench()
const { data: models, error } = useQuery(
  () => undefined,
  () => client.call('bench.models'),
)
const modelId = ref(props.model ?? bench.drive?.model)
const variantName = ref<string>()
const id = ref(0)
const name = ref('')
const start = ref<(typeof STARTS)[number]['value']>('ready')
const flawed = ref(false)
const factoryDefects = ref({ count: 50, seed: 1 })

const chosen = computed(() => models.value?.find((each) => each.id === modelId.value) ?? models.value?.at(0))
const variant = computed(
  () => chosen.value?.variants.find((each) => each.name === variantName.value) ?? chosen.value?.variants.at(0),
)
const ids = computed(() =>
  Array.from({ length: variant.value?.ids ?? 0 }, (_, value) => {
    const holder = value === HOST_ID ? 'the host adapter' : bench.drives.find(({ view }) => view.id === value)?.name
    return { value, label: holder ? `${value}, taken by ${holder}` : String(value), disabled: holder !== undefined }
  }),
)
const free = computed(() => ids.value.filter(({ disabled }) => !disabled).map(({ value }) => value))
watch(free, (values) => {
  if (!values.includes(id.value)) id.value = values.at(0) ?? 0
})

async function add(): Promise<void> {
  if (!chosen.value) return
  bench.selectedKey = await client.call('bench.add', {
    model: chosen.value.id,
    variant: variant.value?.name,
    id: id.value,
    name: name.value.trim() || undefined,
    start: start.value,
    factoryDefects: flawed.value ? factoryDefects.value : undefined,
  })
}
</script>

<template>
  <ModalDialog title="Add a drive" action="Add" width="480px" :disabled="free.length === 0" :submit="add">
    <SelectField
      label="Model"
      :choices="models?.map((each) => ({ value: each.id, label: each.name })) ?? []"
      :hint="chosen?.description"
      :error
      :model-value="chosen?.id"
      @update:model-value="modelId = $event"
    />
    <SelectField
      label="Board variant"
      :choices="chosen?.variants.map((each) => ({ value: each.name, label: each.label })) ?? []"
      :model-value="variant?.name"
      @update:model-value="variantName = $event"
    />
    <div class="form-grid">
      <SelectField v-model="id" label="SCSI ID" :choices="ids" />
      <SelectField v-model="start" label="State" :choices="STARTS" />
      <TextField v-model="name" label="Name" placeholder="The model's" :max-length="120" />
    </div>
    <NoticeBox v-if="variant && free.length === 0" tone="warn"
      >Every ID that this board can take is in use. Remove a drive first.</NoticeBox
    >
    <CheckBox v-model="flawed" label="Give it factory defects, mapped out in its P list" />
    <div v-if="flawed" class="form-grid">
      <NumberField v-model="factoryDefects.count" label="Defects" :max="100_000" />
      <NumberField v-model="factoryDefects.seed" label="Seed" hint="The same seed gives the same places." />
    </div>
  </ModalDialog>
</template>
