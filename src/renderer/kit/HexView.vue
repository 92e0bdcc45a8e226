<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue'
import { code, toHex } from '../../engine/bytes.ts'
import { InputError } from '../../engine/errors.ts'
import { parsePastedHex } from '../../engine/text/pasted-hex.ts'
import { spanMask } from './spans.ts'
import type { Mark, Span, Tone } from './types.ts'
import { useVirtualRows } from './virtual-rows.ts'

const ROW_HEIGHT = 18
/** Pixels for a byte in hex and as text, and for the offsets and padding of a row. */
const HEX_WIDTH = 19
const LETTER_WIDTH = 7
const MARGIN_WIDTH = 56

const props = defineProps<{
  label: string
  bytes: Uint8Array
  /** Typing hex digits or pasting overwrites bytes, and `update:bytes` gives a changed copy. */
  editable?: boolean
  /** What the user is pointing at elsewhere. It is brought into view. */
  lit?: Span
  marks?: readonly Mark[]
  /** Takes the height of its rows, up to this many. Otherwise it fills a flex column. */
  maxRows?: number
  /** Leaves out the column of text. */
  hexOnly?: boolean
}>()
const emit = defineEmits<{ 'update:bytes': [bytes: Uint8Array]; point: [byte: number | undefined] }>()
const cursor = defineModel<number>('cursor', { default: 0 })

const scroller = useTemplateRef('scroller')
const columns = ref(16)
const rowCount = computed(() => Math.ceil(props.bytes.length / columns.value))
const { indexes, pageRows, width, styles, onScroll, onWheel, reveal } = useVirtualRows(
  scroller,
  () => rowCount.value,
  ROW_HEIGHT,
)
const lowDigit = ref(false)
const hovered = ref(false)

watch([width, () => props.hexOnly], ([room, hexOnly]) => {
  const fits = (count: number): boolean =>
    MARGIN_WIDTH + count * HEX_WIDTH + (hexOnly ? 0 : (count + 2) * LETTER_WIDTH) <= room
  columns.value = [32, 16, 8].find(fits) ?? 4
})
watch(
  () => props.lit,
  (span) =>
    span &&
    !hovered.value &&
    document.activeElement !== scroller.value &&
    reveal(Math.floor(span.byte / columns.value)),
)
watch(cursor, (byte) => reveal(Math.floor(byte / columns.value)))

interface Cell {
  index: number
  hex: string
  letter: string
  tone: Tone | undefined
  classes: Record<string, boolean>
}

function cell(index: number): Cell {
  const byte = props.bytes[index]
  return {
    index,
    hex: byte.toString(16).padStart(2, '0'),
    letter: byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : '·',
    tone: props.marks?.find((mark) => spanMask(mark, index) !== 0)?.tone,
    classes: { zero: byte === 0, lit: spanMask(props.lit, index) !== 0, cursor: index === cursor.value },
  }
}

const rows = computed(() => {
  const digits = Math.max(props.bytes.length.toString(16).length, 4)
  return indexes.value.map((row) => {
    const first = row * columns.value
    const length = Math.min(columns.value, props.bytes.length - first)
    return {
      offset: first.toString(16).padStart(digits, '0'),
      cells: Array.from({ length }, (_, step) => cell(first + step)),
    }
  })
})

function byteAt(event: MouseEvent): number | undefined {
  const index = event.target instanceof HTMLElement ? event.target.dataset.byte : undefined
  return index === undefined ? undefined : Number(index)
}

function hover(event: MouseEvent): void {
  hovered.value = event.type !== 'mouseleave'
  emit('point', hovered.value ? byteAt(event) : undefined)
}

function moveTo(byte: number): void {
  const within = Math.min(Math.max(byte, 0), props.bytes.length - 1)
  cursor.value = within
  lowDigit.value = false
  emit('point', within)
}

function overwrite(patch: Uint8Array): void {
  const changed = props.bytes.slice()
  changed.set(patch, cursor.value)
  emit('update:bytes', changed)
}

function typeDigit(digit: number): void {
  const old = props.bytes[cursor.value]
  overwrite(Uint8Array.of(lowDigit.value ? (old & 0xf0) | digit : (digit << 4) | (old & 0x0f)))
  if (lowDigit.value) moveTo(cursor.value + 1)
  else lowDigit.value = true
}

function onKey(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey || props.bytes.length === 0) return
  const page = pageRows.value * columns.value
  const steps: Partial<Record<string, number>> = {
    ArrowLeft: -1,
    ArrowRight: 1,
    ArrowUp: -columns.value,
    ArrowDown: columns.value,
    PageUp: -page,
    PageDown: page,
    Home: -Infinity,
    End: Infinity,
  }
  const step = steps[event.key]
  if (step !== undefined) moveTo(cursor.value + step)
  else if (props.editable && /^[0-9a-f]$/i.test(event.key)) typeDigit(parseInt(event.key, 16))
  else return
  event.preventDefault()
}

function paste(event: ClipboardEvent): void {
  if (!props.editable) return
  const patch = parsePastedHex(event.clipboardData?.getData('text') ?? '')
  const room = props.bytes.length - cursor.value
  if (patch.length > room)
    throw new InputError(`${patch.length} bytes do not fit: there are ${room} from the cursor on.`)
  overwrite(patch)
  moveTo(cursor.value + patch.length)
}

function copy(event: ClipboardEvent): void {
  event.clipboardData?.setData('text', toHex(props.bytes, ' '))
}
</script>

<template>
  <div
    ref="scroller"
    class="scroll hex mono"
    :class="{ editable }"
    role="application"
    aria-roledescription="hex view"
    tabindex="0"
    :aria-label="label"
    :style="maxRows ? { flex: 'none', height: `${Math.min(rowCount, maxRows) * ROW_HEIGHT}px` } : undefined"
    @scroll.passive="onScroll"
    @wheel="onWheel"
    @keydown="onKey"
    @mouseover="hover"
    @mouseleave="hover"
    @mousedown="moveTo(byteAt($event) ?? cursor)"
    @blur="emit('point', undefined)"
    @paste.prevent="paste"
    @copy.prevent="copy"
  >
    <div :style="styles.extent">
      <div :style="styles.window">
        <div :style="styles.rows">
          <div v-for="(row, place) in rows" :key="place" class="line" :style="{ lineHeight: `${ROW_HEIGHT}px` }">
            <span class="muted">{{ row.offset }}</span>
            <span class="digits" :style="{ gridTemplateColumns: `repeat(${columns}, ${HEX_WIDTH}px)` }">
              <span
                v-for="(byte, step) in row.cells"
                :key="step"
                :class="byte.classes"
                :data-byte="byte.index"
                :data-tone="byte.tone"
                >{{ byte.hex }}</span
              >
            </span>
            <span v-if="!hexOnly" class="letters" aria-hidden="true">
              <span v-for="(byte, step) in row.cells" :key="step" :class="byte.classes" :data-byte="byte.index">{{
                byte.letter
              }}</span>
            </span>
          </div>
        </div>
      </div>
    </div>
    <span v-if="cursor < bytes.length" class="visually-hidden spoken" aria-live="polite"
      >Byte {{ cursor }} is {{ code(bytes[cursor]) }}</span
    >
  </div>
</template>

<style scoped>
.hex {
  overflow: hidden auto;
  overflow-anchor: none;
  cursor: default;
  user-select: none;
}
.editable {
  cursor: cell;
}
.line {
  display: flex;
  gap: var(--gap);
  padding: 0 var(--gap);
  white-space: pre;
}
.digits {
  display: grid;
  text-align: center;
}
.digits > :nth-child(8n + 9) {
  box-shadow: inset 1px 0 var(--line-strong);
}
.zero {
  color: var(--muted);
}
[data-tone] {
  background: var(--tone-soft);
  color: var(--tone);
  font-weight: 700;
  text-decoration: underline;
}
.lit {
  background: var(--lit);
  color: var(--text);
}
.hex:focus .cursor,
.editable .digits .cursor {
  outline: 1px solid var(--accent);
  outline-offset: -1px;
}
.spoken {
  top: 0;
}
</style>
