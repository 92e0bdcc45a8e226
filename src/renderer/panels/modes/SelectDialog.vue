<script setup lang="ts">
import { computed, ref } from 'vue'
import { toHex } from '../../../engine/bytes.ts'
import { dialectOf } from '../../../engine/profile/dialect.ts'
import type { Profile } from '../../../engine/profile/schema.ts'
import { decodeData, summarizeCommand } from '../../../engine/scsi/decode/index.ts'
import type { CommandRequest } from '../../../engine/bus/request.ts'
import CheckBox from '../../kit/CheckBox.vue'
import DecodedView from '../../kit/DecodedView.vue'
import FactList from '../../kit/FactList.vue'
import ModalDialog from '../../kit/ModalDialog.vue'
import PushButton from '../../kit/PushButton.vue'
import { useLayout } from '../../stores/layout.ts'
import { useComposer } from '../command/composer.ts'

const props = defineProps<{
  profile: Profile
  build: (save: boolean) => CommandRequest & { cdb: Uint8Array; out: Uint8Array }
  send: (save: boolean) => Promise<void>
}>()
const emit = defineEmits<{ close: [] }>()
const save = ref(false)
const request = computed(() => props.build(save.value))
const dialect = dialectOf(props.profile)

function openInComposer(): void {
  useComposer().load(request.value)
  useLayout().show('command')
  emit('close')
}
</script>

<template>
  <ModalDialog
    title="The MODE SELECT that will be sent"
    action="Send"
    width="760px"
    :submit="() => send(save)"
    @close="emit('close')"
  >
    <FactList
      :facts="[
        { name: 'Command', value: summarizeCommand(request.cdb, dialect) },
        { name: 'CDB', value: toHex(request.cdb, ' '), mono: true },
      ]"
    />
    <div class="list">
      <DecodedView
        label="Parameter list"
        :bytes="request.out"
        :decoded="decodeData(request.cdb, 'out', request.out, dialect)"
      />
    </div>
    <template #footer>
      <CheckBox v-model="save" label="Save too (SP)" />
      <PushButton kind="quiet" @click="openInComposer">Open in the composer</PushButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.list {
  display: flex;
  height: 48vh;
  border: 1px solid var(--line);
  border-radius: var(--radius);
}
</style>
