<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { client } from '../../client.ts'
import { sentence } from '../../kit/format.ts'
import LossList from '../../kit/LossList.vue'
import ModalDialog from '../../kit/ModalDialog.vue'
import NoticeBox from '../../kit/NoticeBox.vue'
import SelectField from '../../kit/SelectField.vue'
import { toast } from '../../kit/toasts.ts'
import { useBench } from '../../stores/bench.ts'
import { useQuery } from '../../stores/query.ts'
import { modelChoices, variantChoices } from './choices.ts'
import { useShelf } from './shelf.ts'

/** The profile to offer first. */
const props = defineProps<{ model?: string }>()

const bench = useBench()
const shelf = useShelf()
const drive = ref(bench.drive?.key ?? 0)
const wanted = ref(props.model ?? bench.drive?.model ?? '')
const variant = ref<string>()
watch(wanted, () => (variant.value = undefined), { flush: 'sync' })

const request = computed(() => ({ drive: drive.value, model: wanted.value, variant: variant.value }))
const { data: found } = useQuery(
  () => wanted.value,
  () => client.call('profiles.get', { id: wanted.value }),
)
const { data: loses, error: refusal } = useQuery(
  () => request.value,
  () => client.call('profiles.lossOfLoading', request.value),
)

async function load(): Promise<void> {
  await client.call('profiles.loadOnto', request.value)
  toast(`The drive now runs ${wanted.value}`)
}
</script>

<template>
  <ModalDialog
    title="Load a firmware profile onto a drive"
    action="Load"
    width="520px"
    :disabled="!loses || refusal !== undefined"
    :submit="load"
  >
    <SelectField
      v-model="drive"
      label="Drive"
      :choices="bench.drives.map(({ key, name, view }) => ({ value: key, label: `ID ${view.id}: ${name}` }))"
    />
    <SelectField v-model="wanted" label="Profile" :choices="modelChoices(shelf.rows)" />
    <SelectField
      v-model="variant"
      label="Board variant"
      :choices="[
        { value: undefined, label: 'As the drive has, or else the first' },
        ...(found?.profile ? variantChoices(found.profile) : []),
      ]"
    />
    <NoticeBox v-if="refusal" tone="bad" role="alert">{{ sentence(refusal) }}</NoticeBox>
    <template v-else-if="loses">
      <NoticeBox tone="good">The geometry is the same. The data, defect lists and saved pages stay.</NoticeBox>
      <LossList :loses />
    </template>
  </ModalDialog>
</template>
