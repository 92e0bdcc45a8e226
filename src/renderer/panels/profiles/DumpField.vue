<script setup lang="ts">
import { FileUp } from '@lucide/vue'
import { ref, watch } from 'vue'
import { messageOf } from '../../../engine/errors.ts'
import { MAX_DUMP_BYTES } from '../../../engine/scsi/decode/dump.ts'
import type { DumpKind } from '../../../engine/scsi/decode/dump-kinds.ts'
import { client } from '../../client.ts'
import { chooseFile } from '../../kit/files.ts'
import HexField from '../../kit/HexField.vue'
import PushButton from '../../kit/PushButton.vue'

/** Bytes from a real drive, pasted or read from a file. */
const props = defineProps<{ label: string; kind: DumpKind; placeholder?: string; rows?: number }>()
const bytes = defineModel<Uint8Array>({ required: true })
const error = ref<string>()
watch(bytes, () => (error.value = undefined))

async function pick(): Promise<void> {
  const file = await chooseFile({ name: 'Dumps', extensions: [] })
  if (!file) return
  try {
    bytes.value = await client.call('profiles.readDump', { file: file.ticket, kind: props.kind })
  } catch (failure) {
    error.value = messageOf(failure)
  }
}
</script>

<template>
  <div class="row dump">
    <div class="grow">
      <HexField
        v-model="bytes"
        :label
        :error
        :rows="rows ?? 2"
        :max-length="MAX_DUMP_BYTES"
        :placeholder="placeholder ?? 'Paste hex in any form, with or without offsets'"
      />
    </div>
    <PushButton class="pick" :icon="FileUp" :aria-label="`File of ${label}`" @click="pick">File…</PushButton>
  </div>
</template>

<style scoped>
.dump {
  align-items: start;
}

.pick {
  margin-top: 18px;
}
</style>
