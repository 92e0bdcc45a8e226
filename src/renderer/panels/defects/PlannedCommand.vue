<script setup lang="ts">
import { computed, ref } from 'vue'
import { toHex } from '../../../engine/bytes.ts'
import type { Dialect } from '../../../engine/profile/dialect.ts'
import { decodeData, summarizeCommand } from '../../../engine/scsi/decode/index.ts'
import type { Plan } from '../../../shared/api/defects.ts'
import DecodedView from '../../kit/DecodedView.vue'
import PushButton from '../../kit/PushButton.vue'
import SelectField from '../../kit/SelectField.vue'

const props = defineProps<{ commands: Plan['commands']; dialect?: Dialect }>()
const emit = defineEmits<{ compose: [command: Plan['commands'][number]] }>()
const number = ref(0)
const command = computed(() => props.commands.at(number.value) ?? props.commands[0])
const choices = computed(() =>
  props.commands.map((_, value) => ({ value, label: `Command ${value + 1} of ${props.commands.length}` })),
)
const decoded = computed(() => decodeData(command.value.cdb, 'out', command.value.out, props.dialect))
</script>

<template>
  <div class="planned">
    <div class="toolbar">
      <SelectField v-if="commands.length > 1" v-model="number" label="Command" label-at="hidden" :choices />
      <span class="mono">{{ toHex(command.cdb, ' ') }}</span>
      <span class="grow truncate muted">{{ summarizeCommand(command.cdb, dialect) }}</span>
      <PushButton kind="quiet" @click="emit('compose', command)">Open in the composer</PushButton>
    </div>
    <DecodedView label="Parameter list" :bytes="command.out" :decoded />
  </div>
</template>

<style scoped>
.planned {
  display: flex;
  flex: none;
  flex-direction: column;
  height: max(190px, 28vh);
  border: 1px solid var(--line);
  border-radius: var(--radius);
}
.toolbar {
  padding-block: 2px;
}
</style>
