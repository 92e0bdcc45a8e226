<script setup lang="ts">
import { ref, shallowRef } from 'vue'
import type { Profile } from '../../../engine/profile/schema.ts'
import { counted } from '../../../engine/text/wording.ts'
import type { BenchDrive } from '../../../shared/api/bench.ts'
import { microcodeModes } from '../../../shared/microcode.ts'
import { client } from '../../client.ts'
import CheckBox from '../../kit/CheckBox.vue'
import FileDrop from '../../kit/FileDrop.vue'
import { acceptFile } from '../../kit/files.ts'
import ModalDialog from '../../kit/ModalDialog.vue'
import NoticeBox from '../../kit/NoticeBox.vue'
import { useLayout } from '../../stores/layout.ts'
import { useSelection } from '../../stores/selection.ts'

const props = defineProps<{ drive: BenchDrive; profile: Profile }>()

const { saved, unsaved } = microcodeModes(props.profile)
const { microcodeBytes, bytes } = props.profile.buffer
const lengths =
  microcodeBytes === undefined ? `at most ${counted(bytes, 'byte')}` : `exactly ${counted(microcodeBytes, 'byte')}`
const file = shallowRef<File>()
const save = ref(saved)

async function download(): Promise<void> {
  if (!file.value) return
  const { ticket } = await acceptFile(file.value)
  useSelection().command = await client.call('profiles.microcode', {
    drive: props.drive.key,
    file: ticket,
    save: save.value,
  })
  useLayout().show('command')
}
</script>

<template>
  <ModalDialog
    v-if="saved || unsaved"
    :title="`Download microcode to ${drive.name}`"
    action="Download"
    width="480px"
    :disabled="!file"
    :submit="download"
  >
    <p>The file is sent with WRITE BUFFER. This drive takes {{ lengths }}.</p>
    <FileDrop
      :label="file ? `${file.name}, ${counted(file.size, 'byte')}` : 'Choose or drop a microcode file'"
      @file="file = $event"
    />
    <CheckBox
      v-model="save"
      label="Save it on the disk, in place of any that was saved before"
      :disabled="!(saved && unsaved)"
    />
    <NoticeBox tone="neutral">
      Microcode is recorded and shown under State, but not run. To change how the drive behaves, load a firmware profile
      onto it.
    </NoticeBox>
  </ModalDialog>
  <ModalDialog v-else title="Download microcode">
    <p>
      {{ drive.name }} cannot download microcode with WRITE BUFFER. To change how it behaves, load a firmware profile
      onto it.
    </p>
  </ModalDialog>
</template>
