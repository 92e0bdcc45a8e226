<script setup lang="ts" generic="Value extends number | undefined">
import { code } from '../../engine/bytes.ts'
import { InputError } from '../../engine/errors.ts'
import { parseNumber } from '../../engine/text/numbers.ts'
import { useDraft } from './draft.ts'
import FieldShell, { type FieldProps } from './FieldShell.vue'
import { grouped } from './format.ts'

const props = defineProps<
  FieldProps & {
    /** Default 0. */
    min?: number
    max?: number
    /** Shows the value as `2Ah`. Either way it takes `4096`, `0x1000` and `1000h`. */
    hex?: boolean
    /** Takes a decimal point. */
    fractional?: boolean
    /** An empty field gives undefined. */
    optional?: boolean
    placeholder?: string
  }
>()
const value = defineModel<Value>({ required: true })

function parse(typed: string): number | undefined {
  if (typed === '') {
    if (props.optional) return undefined
    throw new InputError('enter a number')
  }
  const digits = typed.replace(/^-/, '')
  const size = props.fractional && /^\d*\.\d+$/.test(digits) ? Number(digits) : parseNumber(digits)
  const number = digits === typed ? size : 0 - size
  const { min = 0, max = Infinity } = props
  if (number < min) throw new InputError(`the least is ${grouped(min)}`)
  if (number > max)
    throw new InputError(`the most is ${grouped(max)}${max > 9 && !props.fractional ? ` (${code(max)})` : ''}`)
  return number
}

const format = (number: number | undefined): string =>
  number === undefined ? '' : props.hex ? code(number) : String(number)
const { text, mistake } = useDraft(value, (typed) => parse(typed.trim()) as Value, format)

function step(by: number): void {
  text.value = format(Math.min(Math.max((value.value ?? 0) + by, props.min ?? 0), props.max ?? Infinity))
}
</script>

<template>
  <FieldShell v-slot="{ control }" v-bind="{ label, labelAt, hint, width, disabled }" :error="mistake ?? error">
    <input
      v-model="text"
      v-bind="control"
      class="control mono"
      :placeholder
      spellcheck="false"
      autocomplete="off"
      @keydown.up.exact.prevent="step(1)"
      @keydown.down.exact.prevent="step(-1)"
    />
  </FieldShell>
</template>
