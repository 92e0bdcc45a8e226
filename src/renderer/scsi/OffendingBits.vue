<script setup lang="ts">
import { computed } from 'vue'
import type { Pointer } from '../../engine/bus/request.ts'
import { dialectOf } from '../../engine/profile/dialect.ts'
import type { Profile } from '../../engine/profile/schema.ts'
import { cdbLayout, decodeData } from '../../engine/scsi/decode/index.ts'
import type { Field } from '../../engine/scsi/fields.ts'
import BitGrid from '../kit/BitGrid.vue'
import { spanEnd, spanText } from '../kit/spans.ts'
import type { Span } from '../kit/types.ts'
import { commandOf } from './requests.ts'

const MOST_BYTES = 4

const props = defineProps<{ pointer: Pointer; cdb?: Uint8Array; out?: Uint8Array; profile: Profile | undefined }>()

/** Just the bytes that the pointer touches, with everything counted from the first of them. */
const excerpt = computed(() => {
  const { pointer, cdb, out } = props
  const whole = pointer.in === 'cdb' ? cdb : out
  if (!cdb || !whole || pointer.byte >= whole.length) return undefined
  const dialect = props.profile && dialectOf(props.profile)
  const fields: readonly Field[] =
    pointer.in === 'cdb'
      ? (commandOf(props.profile, cdb)?.layout ?? cdbLayout(cdb, dialect)).fields
      : decodeData(cdb, 'out', whole, dialect).sections.flatMap((section) => section.fields)
  const shifted = <Place extends Span>(span: Place): Place => ({ ...span, byte: span.byte - pointer.byte })
  return {
    bytes: whole.subarray(pointer.byte, Math.min(spanEnd(pointer), pointer.byte + MOST_BYTES)),
    fields: fields.map(shifted),
    fault: shifted(pointer),
  }
})
</script>

<template>
  <p class="muted small place">
    At fault: {{ spanText(pointer) }} of the {{ pointer.in === 'cdb' ? 'CDB' : 'parameter list' }}
  </p>
  <BitGrid v-if="excerpt" label="The bits at fault" v-bind="excerpt" :first-byte="pointer.byte" />
</template>

<style scoped>
.place {
  margin-top: 3px;
}
</style>
