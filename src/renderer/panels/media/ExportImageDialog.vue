<script setup lang="ts">
import { computed, ref } from 'vue'
import type { ImageTarget } from '../../../shared/media-files.ts'
import { client } from '../../client.ts'
import FactList from '../../kit/FactList.vue'
import { capitalised, sentence, sizeText } from '../../kit/format.ts'
import ModalDialog from '../../kit/ModalDialog.vue'
import NoticeBox from '../../kit/NoticeBox.vue'
import NumberField from '../../kit/NumberField.vue'
import SelectField from '../../kit/SelectField.vue'
import { reportError } from '../../kit/toasts.ts'
import type { Choice } from '../../kit/types.ts'
import { useQuery } from '../../stores/query.ts'
import { driveNow } from '../defects/host.ts'
import { exportImage } from './export-image.ts'

const props = defineProps<{ drive: number }>()

const TARGETS: Choice<ImageTarget>[] = [
  { value: 'raw', label: 'Anything: a raw image' },
  { value: 'bluescsi', label: 'BlueSCSI' },
  { value: 'zuluscsi', label: 'ZuluSCSI' },
  { value: 'piscsi', label: 'PiSCSI' },
  { value: 'scsi2pi', label: 'SCSI2Pi' },
  { value: 'chd', label: 'MAME, by way of chdman' },
]

const { view } = driveNow(props.drive)
const target = ref<ImageTarget>('raw')
const id = ref(view.id)
const to = computed(() => ({ drive: props.drive, target: target.value, id: id.value }))
const { data, error } = useQuery(
  () => to.value,
  async () => {
    const asked = to.value
    return { asked, plan: await client.call('media.planExport', asked) }
  },
)
const plan = computed(() => data.value?.plan)

/** The dialog closes at once, to leave the progress and Cancel in the top bar within reach. */
function submit(): void {
  if (data.value) exportImage(data.value.asked, data.value.plan).catch(reportError)
}
</script>

<template>
  <ModalDialog title="Export an image" action="Export" width="520px" :disabled="data?.asked !== to" :submit>
    <div class="row target">
      <SelectField v-model="target" class="grow" label="For" :choices="TARGETS" />
      <NumberField v-if="target !== 'raw' && target !== 'chd'" v-model="id" label="As SCSI ID" width="90px" :max="15" />
    </div>
    <NoticeBox v-if="error" tone="bad" role="alert">{{ sentence(capitalised(error)) }}</NoticeBox>
    <template v-else-if="plan">
      <FactList
        :facts="[
          { name: 'Image', value: plan.imageName, mono: true },
          { name: 'Size', value: sizeText(view.blocks * view.blockSize) },
          ...(plan.settings ? [{ name: 'Settings', value: plan.settings.name, mono: true }] : []),
        ]"
      />
      <pre v-if="plan.settings" class="mono" tabindex="0" role="group" aria-label="The settings">{{
        plan.settings.text
      }}</pre>
      <p class="muted">
        Blocks that cannot be read are marked in the image, and listed afterwards.
        {{ plan.settings ? 'The settings are saved after the image.' : '' }}
      </p>
    </template>
  </ModalDialog>
</template>

<style scoped>
.target {
  align-items: start;
}
pre {
  max-height: 30vh;
  margin: 0;
  padding: 4px var(--gap);
  overflow: auto;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--raised);
}
</style>
