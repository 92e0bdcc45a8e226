<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue'
import { toHex } from '../../engine/bytes.ts'
import { type Field, fieldEnd, fieldMask } from '../../engine/scsi/fields.ts'
import { overlaps, spanMask } from './spans.ts'
import type { Span } from './types.ts'

const props = withDefaults(
  defineProps<{
    label: string
    bytes: Uint8Array
    /** Bits in no field are drawn as reserved, and flagged when set. Left out, no bit has a name. */
    fields?: readonly Field[]
    editable?: boolean
    /** Bits that the drive objected to. */
    fault?: Span
    /** The number of the first byte, when these are part of something longer. */
    firstByte?: number
  }>(),
  { firstByte: 0 },
)
const emit = defineEmits<{ 'update:bytes': [bytes: Uint8Array] }>()
const lit = defineModel<Span>('lit')

const BITS = [7, 6, 5, 4, 3, 2, 1, 0]
const grid = useTemplateRef('grid')
/** The one bit in the tab order, counted from the first byte's bit 7. */
const focused = ref(0)

interface Run {
  name: string
  span: Span
  reserved: boolean
  bits: number[]
}

/** Marks the ends of a number that spans bytes, as the manuals' tables do. */
function partName(field: Field, byte: number): string {
  const last = fieldEnd(field) - 1
  if (field.kind !== 'number' || field.byte === last) return field.name
  return field.name + (byte === field.byte ? ' (MSB)' : byte === last ? ' (LSB)' : '')
}

/** Splits a byte into runs of bits that belong to one field, or to none. */
function runsOf(byte: number): Run[] {
  const runs: Run[] = []
  let previous: Field | undefined
  for (const bit of BITS) {
    const field = props.fields?.find((candidate) => fieldMask(candidate, byte) & (1 << bit))
    if (bit === 7 || field !== previous) {
      const reserved = !field && props.fields !== undefined
      runs.push({
        name: field ? partName(field, byte) : reserved ? 'Reserved' : '',
        span: field ?? { byte, bit, bits: 0 },
        reserved,
        bits: [],
      })
    }
    const run = runs[runs.length - 1]
    run.bits.push(bit)
    if (!field) run.span = { ...run.span, bits: run.bits.length }
    previous = field
  }
  return runs
}

const length = computed(() => props.bytes.length)
const numberWidth = computed(() => `${String(props.firstByte + length.value).length + 0.5}ch`)
const rows = computed(() => Array.from({ length: length.value }, (_, byte) => runsOf(byte)))
const valueOf = (byte: number, bit: number): number => (props.bytes[byte] >> bit) & 1

function toneOf(run: Run, byte: number, bit: number): 'bad' | 'warn' | undefined {
  if (spanMask(props.fault, byte) & (1 << bit)) return 'bad'
  return run.reserved && valueOf(byte, bit) ? 'warn' : undefined
}

function flip(byte: number, bit: number): void {
  emit('update:bytes', props.bytes.with(byte, props.bytes[byte] ^ (1 << bit)))
}

function enter(run: Run, place: number): void {
  focused.value = place
  lit.value = run.span
}

function onKey(event: KeyboardEvent): void {
  const steps: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -8, ArrowDown: 8 }
  const step = steps[event.key]
  if (step === undefined) return
  event.preventDefault()
  grid.value?.querySelectorAll('button')[focused.value + step]?.focus()
}
</script>

<template>
  <div
    ref="grid"
    class="bit-grid"
    role="group"
    :aria-label="label"
    @keydown="onKey"
    @mouseleave="lit = undefined"
    @focusout="lit = undefined"
  >
    <div class="line muted small" aria-hidden="true">
      <span />
      <span v-for="bit in BITS" :key="bit">{{ bit }}</span>
      <span>hex</span>
    </div>
    <div v-for="(runs, byte) in rows" :key="byte" class="line">
      <span class="muted small">{{ firstByte + byte }}</span>
      <div
        v-for="run in runs"
        :key="run.bits[0]"
        class="run"
        :class="{ reserved: run.reserved, lit: overlaps(run.span, lit) }"
        :style="{ gridColumn: `span ${run.bits.length}` }"
        :title="run.name"
        @mouseenter="lit = run.span"
      >
        <template v-for="bit in run.bits" :key="bit">
          <button
            v-if="editable"
            type="button"
            class="bit mono"
            :class="{ set: valueOf(byte, bit) }"
            :data-tone="toneOf(run, byte, bit)"
            :tabindex="byte * 8 + 7 - bit === Math.min(focused, length * 8 - 1) ? 0 : -1"
            :aria-label="`Byte ${firstByte + byte} bit ${bit} ${run.name}`"
            :aria-pressed="valueOf(byte, bit) === 1"
            @focus="enter(run, byte * 8 + 7 - bit)"
            @click="flip(byte, bit)"
          >
            {{ valueOf(byte, bit) }}
          </button>
          <span v-else class="bit mono" :class="{ set: valueOf(byte, bit) }" :data-tone="toneOf(run, byte, bit)">{{
            valueOf(byte, bit)
          }}</span>
        </template>
        <span class="name truncate" aria-hidden="true">{{ run.name }}</span>
      </div>
      <span class="mono">{{ toHex(bytes.subarray(byte, byte + 1)) }}</span>
    </div>
  </div>
</template>

<style scoped>
.bit-grid {
  flex: none;
  max-width: 520px;
  user-select: none;
}
.line {
  display: grid;
  grid-template-columns: max(20px, v-bind(numberWidth)) repeat(8, minmax(0, 1fr)) 26px;
  align-items: center;
  text-align: center;
}
.run {
  position: relative;
  display: flex;
  height: 27px;
  margin: 0 -1px -1px 0;
  border: 1px solid var(--line-strong);
  background: var(--input);
}
.reserved {
  background: repeating-linear-gradient(135deg, var(--raised) 0 4px, var(--hover) 4px 5px);
}
.lit {
  background: var(--lit);
}
.bit {
  flex: 1;
  padding-top: 11px;
  color: var(--muted);
  line-height: 14px;
}
button.bit:hover {
  box-shadow: inset 0 0 0 1px var(--accent);
}
.set {
  color: var(--accent);
  font-weight: 700;
}
.bit[data-tone] {
  background: var(--tone-soft);
  box-shadow: inset 0 -2px var(--tone);
  color: var(--tone);
}
.name {
  position: absolute;
  inset: 0 1px auto;
  color: var(--muted);
  font-size: 9.5px;
  line-height: 12px;
  pointer-events: none;
}
</style>
