<script setup lang="ts">
import { ref, shallowRef } from 'vue'
import { counted } from '../../../engine/text/wording.ts'
import { client } from '../../client.ts'
import CheckBox from '../../kit/CheckBox.vue'
import { openDialog } from '../../kit/dialogs.ts'
import FileDrop from '../../kit/FileDrop.vue'
import { acceptFile } from '../../kit/files.ts'
import { grouped, sizeText } from '../../kit/format.ts'
import LossList from '../../kit/LossList.vue'
import ModalDialog from '../../kit/ModalDialog.vue'
import NoticeBox from '../../kit/NoticeBox.vue'
import { reportError } from '../../kit/toasts.ts'
import { driveNow, snapshotBefore } from '../defects/host.ts'
import { sectorEditorOf } from './sector-editor.ts'
import TransferReport from './TransferReport.vue'

const props = defineProps<{ drive: number; dropped?: File }>()

const { name, view } = driveNow(props.drive)
const capacity = view.blocks * view.blockSize
const file = shallowRef(props.dropped)
const snapshot = ref(true)

async function load(image: File): Promise<void> {
  const { drive } = props
  const { ticket } = await acceptFile(image)
  if (snapshot.value) await snapshotBefore(drive, 'an image import')
  const { bytes, warnings } = await client.call('media.importImage', { drive, file: ticket })
  sectorEditorOf(drive).forget()
  const summary = `${counted(bytes, 'byte')} of ${image.name} are on ${name}.`
  await openDialog(TransferReport, { title: 'The image has been imported', summary, warnings })
}

/** The dialog closes at once, to leave the progress and Cancel in the top bar within reach. */
function submit(): void {
  if (file.value) load(file.value).catch(reportError)
}
</script>

<template>
  <ModalDialog title="Import an image" action="Import" danger :disabled="!file || file.size > capacity" :submit>
    <p>
      A raw image replaces every block. {{ name }} holds {{ sizeText(capacity) }}: {{ grouped(view.blocks) }} blocks of
      {{ view.blockSize }} bytes.
    </p>
    <FileDrop
      :label="file ? `${file.name} (${sizeText(file.size)})` : 'Choose or drop a raw image'"
      @file="file = $event"
    />
    <NoticeBox v-if="file && file.size > capacity" tone="bad" role="alert"
      >The image is {{ counted(file.size - capacity, 'byte') }} too large for this drive.</NoticeBox
    >
    <NoticeBox v-else-if="file && file.size < capacity" tone="neutral"
      >The image is shorter than the drive. The other {{ sizeText(capacity - file.size) }} will be zeros.</NoticeBox
    >
    <LossList :loses="[`All data on ${name}. Its defect lists and damage stay.`]" />
    <p class="muted">If the import fails or you cancel it, the drive stays as it is.</p>
    <template #footer><CheckBox v-model="snapshot" label="Take a snapshot first" /></template>
  </ModalDialog>
</template>
