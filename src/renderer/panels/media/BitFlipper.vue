<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue'
import { InputError } from '../../../engine/errors.ts'
import { flipBurst } from '../../../engine/media/ecc/code.ts'
import { counted } from '../../../engine/text/wording.ts'
import BitGrid from '../../kit/BitGrid.vue'
import { focusMistake } from '../../kit/draft.ts'
import NumberField from '../../kit/NumberField.vue'
import PanelSection from '../../kit/PanelSection.vue'
import PushButton from '../../kit/PushButton.vue'

const props = defineProps<{ title: string; bytes: Uint8Array; byte: number }>()
const emit = defineEmits<{ edit: [title: string, bytes: Uint8Array] }>()
const form = useTemplateRef('form')
const bits = ref(8)
const at = computed(() => Math.min(props.byte, props.bytes.length - 1))

function flipMany(): void {
  if (focusMistake(form.value)) return
  const room = (props.bytes.length - at.value) * 8
  if (bits.value > room) throw new InputError(`There are only ${counted(room, 'bit')} from this byte on.`)
  const bytes = props.bytes.slice()
  flipBurst(bytes, { bit: at.value * 8, bits: bits.value })
  emit('edit', `Flip ${counted(bits.value, 'bit')}`, bytes)
}
</script>

<template>
  <PanelSection :title>
    <BitGrid
      label="Bits of the byte at the cursor"
      editable
      :bytes="bytes.subarray(at, at + 1)"
      :first-byte="at"
      @update:bytes="emit('edit', 'Flip a bit', bytes.with(at, $event[0]))"
    />
    <form ref="form" class="row" @submit.prevent="flipMany">
      <NumberField v-model="bits" label="Bits in a row from here" label-at="left" width="48px" :min="1" />
      <PushButton type="submit">Flip</PushButton>
    </form>
  </PanelSection>
</template>
