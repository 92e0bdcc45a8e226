<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import { code, sameBytes } from '../../../engine/bytes.ts'
import type { Profile } from '../../../engine/profile/schema.ts'
import { OPCODE } from '../../../engine/scsi/command-layout.ts'
import { decodeCdb } from '../../../engine/scsi/decode/index.ts'
import AssumedMark from '../../kit/AssumedMark.vue'
import BitGrid from '../../kit/BitGrid.vue'
import { sentence } from '../../kit/format.ts'
import LayoutForm from '../../kit/LayoutForm.vue'
import NoticeBox from '../../kit/NoticeBox.vue'
import { overlaps, spanText } from '../../kit/spans.ts'
import type { Span } from '../../kit/types.ts'
import ManualSection from '../../scsi/ManualSection.vue'
import { useSelection } from '../../stores/selection.ts'
import { useComposer } from './composer.ts'

const props = defineProps<{ driveKey: number; profile: Profile }>()
const composer = useComposer()
const selection = useSelection()
const lit = shallowRef<Span>()

const operands = computed(() => composer.layout.fields.filter(({ key }) => key !== OPCODE.key))
const litField = computed(() => composer.layout.fields.find((field) => overlaps(field, lit.value)))

/** The bits that the drive objected to, for as long as the CDB is the one that it saw. */
const fault = computed(() => {
  const { request, result, drive } = selection.command ?? {}
  const isSame = request?.cdb && drive?.key === props.driveKey && sameBytes(request.cdb, composer.cdb)
  return isSame && result?.reason?.pointer?.in === 'cdb' ? result.reason.pointer : undefined
})

const warnings = computed(() => {
  const { cdb, dialect, messagesOnly } = composer
  if (messagesOnly) return ['It is not sent: the Host tab asks for messages alone']
  const { sections, notes } = decodeCdb(cdb, dialect)
  const reserved = sections
    .flatMap((section) => section.reserved)
    .map(({ byte, mask }) => `byte ${byte} (${code(mask)})`)
  const surplus =
    cdb.length > composer.layout.length
      ? [`This command has ${composer.layout.length} bytes; the drive will not ask for the rest`]
      : []
  return [...(reserved.length > 0 ? [`Reserved bits are set in ${reserved.join(', ')}`] : []), ...notes, ...surplus]
})
</script>

<template>
  <div class="scroll stack editor">
    <LayoutForm :key="composer.layout.name" v-model="composer.cdb" v-model:lit="lit" :fields="operands" :fault />
    <BitGrid
      v-model:bytes="composer.cdb"
      v-model:lit="lit"
      label="CDB bits"
      editable
      :fields="composer.layout.fields"
      :fault
    />
  </div>
  <NoticeBox v-if="warnings.length > 0" class="warnings small" tone="warn" role="status">
    {{ warnings.map(sentence).join(' ') }} {{ composer.messagesOnly ? '' : 'You can still send it.' }}
  </NoticeBox>
  <p class="help small">
    <template v-if="lit">
      <strong>{{ litField?.name ?? 'Reserved' }}</strong>
      <span class="muted">, {{ spanText(litField ?? lit) }}{{ litField?.help ? `. ${litField.help}` : '' }}</span>
    </template>
    <template v-else-if="composer.command">
      <span class="muted">{{ `${sentence(composer.layout.help)} ` }}</span>
      <ManualSection :section="composer.command.spec.section" :profile />
      <AssumedMark :profile :path="`commands.${composer.command.name}`" />
    </template>
    <span v-else class="muted">Any bytes can be sent: the drive answers as its manual says.</span>
  </p>
</template>

<style scoped>
.editor {
  gap: 0;
  padding: 3px var(--gap);
}
.warnings {
  margin: 4px;
  padding-block: 3px;
}
.help {
  flex: none;
  height: 35px;
  padding: 2px var(--gap);
  overflow: hidden;
  border-top: 1px solid var(--line);
}
</style>
