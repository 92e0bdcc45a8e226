<script setup lang="ts">
import { InputError } from '../../engine/errors.ts'
import { formatBytes } from '../../engine/text/byte-text.ts'
import { parsePastedHex } from '../../engine/text/pasted-hex.ts'
import { counted } from '../../engine/text/wording.ts'
import { useDraft } from './draft.ts'
import type { FieldProps } from './FieldShell.vue'
import TextField from './TextField.vue'

/** Longer than any CDB, so that only data is shortened to `00*512`. */
const SHORTEST_RUN = 32

const props = defineProps<
  FieldProps & {
    minLength?: number
    maxLength?: number
    rows?: number
    placeholder?: string
    /** Shows plain hex again once the user leaves the field, however the bytes were typed. */
    tidies?: boolean
  }
>()
const bytes = defineModel<Uint8Array>({ required: true })

function parse(typed: string): Uint8Array {
  const parsed = typed.trim() === '' ? new Uint8Array() : parsePastedHex(typed)
  const { minLength = 0, maxLength = Infinity } = props
  if (parsed.length < minLength) throw new InputError(`enter at least ${counted(minLength, 'byte')}`)
  if (parsed.length > maxLength)
    throw new InputError(`that is ${counted(parsed.length, 'byte')}; the most is ${maxLength}`)
  return parsed
}

const { text, mistake, tidy } = useDraft(bytes, parse, (value) => formatBytes(value, SHORTEST_RUN))

/** A one-line field would join the lines of a dump, offsets, comments and all. */
function paste(event: ClipboardEvent): void {
  const pasted = event.clipboardData?.getData('text').trim() ?? ''
  if (props.rows || !pasted.includes('\n')) return
  event.preventDefault()
  text.value = formatBytes(parsePastedHex(pasted), SHORTEST_RUN)
}
</script>

<template>
  <TextField
    v-model="text"
    v-bind="{ label, labelAt, hint, width, disabled, rows, placeholder }"
    :error="mistake ?? error"
    mono
    @paste="paste"
    @focusout="tidies && tidy()"
  />
</template>
