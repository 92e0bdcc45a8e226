<script setup lang="ts" generic="Row">
import { ArrowDown, ArrowUp } from '@lucide/vue'
import { computed, nextTick, ref, useId, useTemplateRef, watch } from 'vue'
import type { Column, Sort } from './types.ts'
import { useVirtualRows } from './virtual-rows.ts'

const ROW_HEIGHT = 22
const HEADER_HEIGHT = 23

const props = defineProps<{
  label: string
  columns: readonly Column<Row>[]
  count: number
  /** Undefined for a row that is still being fetched. */
  rowAt: (index: number) => Row | undefined
  multiple?: boolean
  /** Keeps the last row in view as rows are added, until the user scrolls away. */
  follow?: boolean
}>()
const emit = defineEmits<{ range: [first: number, end: number]; activate: [index: number] }>()
/** Row indexes, ascending. */
const selection = defineModel<readonly number[]>('selection', { default: () => [] })
const sort = defineModel<Sort>('sort')
defineSlots<Record<string, (props: { row: Row; index: number }) => unknown>>()

const id = useId()
const scroller = useTemplateRef('scroller')
const { indexes, pageRows, atEnd, styles, onScroll, onWheel, reveal } = useVirtualRows(
  scroller,
  () => props.count,
  ROW_HEIGHT,
  HEADER_HEIGHT,
)
const cursor = ref(-1)
let anchor = 0
let following = true

const selected = computed(() => new Set(selection.value))
const rows = computed(() => indexes.value.map((index) => ({ index, row: props.rowAt(index) })))
const tracks = computed(() => props.columns.map((column) => column.width).join(' '))
const leastWidth = computed(() =>
  props.columns.reduce((sum, { width }) => sum + Number(/\d+(?=px)/.exec(width) ?? 0), 0),
)

watch(indexes, (shown) => shown.length > 0 && emit('range', shown[0], shown[0] + shown.length))
watch(
  () => [props.count, pageRows.value],
  () => props.follow && following && reveal(props.count - 1),
  { flush: 'post' },
)
watch(selection, (chosen) => {
  if (chosen.length === 1) cursor.value = anchor = chosen[0]
})

function scrolled(): void {
  onScroll()
  following = atEnd.value
}

function choose(index: number, event: MouseEvent | KeyboardEvent): void {
  cursor.value = index
  reveal(index)
  if (props.multiple && event.shiftKey) {
    const first = Math.min(anchor, index)
    selection.value = Array.from({ length: Math.abs(anchor - index) + 1 }, (_, step) => first + step)
    return
  }
  anchor = index
  if (props.multiple && (event.ctrlKey || event.metaKey) && event instanceof MouseEvent) {
    const others = selection.value.filter((other) => other !== index)
    selection.value = selected.value.has(index) ? others : [...others, index].sort((a, b) => a - b)
  } else selection.value = [index]
}

function onKey(event: KeyboardEvent): void {
  if (event.target !== scroller.value || props.count === 0) return
  const from = cursor.value < 0 ? (indexes.value[0] ?? 0) - 1 : cursor.value
  const moves: Partial<Record<string, number>> = {
    ArrowUp: from - 1,
    ArrowDown: from + 1,
    PageUp: from - pageRows.value,
    PageDown: from + pageRows.value,
    Home: 0,
    End: props.count - 1,
  }
  const to = moves[event.key]
  const command = event.ctrlKey || event.metaKey
  if (to !== undefined) choose(Math.min(Math.max(to, 0), props.count - 1), event)
  else if (event.key === 'Enter' && !command && cursor.value >= 0) emit('activate', cursor.value)
  else if (event.key === 'Escape' && selection.value.length > 0) selection.value = []
  else if (event.key === 'a' && command && props.multiple)
    selection.value = Array.from({ length: props.count }, (_, index) => index)
  else return
  event.preventDefault()
}

function sortOrder(column: Column<Row>): 'ascending' | 'descending' | undefined {
  if (sort.value?.key !== column.key) return undefined
  return sort.value.descending ? 'descending' : 'ascending'
}

defineExpose({ reveal: (index: number) => nextTick(() => reveal(index)) })
</script>

<template>
  <div
    ref="scroller"
    class="scroll grid"
    role="grid"
    tabindex="0"
    :aria-label="label"
    :aria-rowcount="count + 1"
    :aria-multiselectable="multiple"
    :aria-activedescendant="indexes.includes(cursor) ? `${id}-${cursor}` : undefined"
    :style="{ '--tracks': tracks, '--least-width': `${leastWidth}px` }"
    @scroll.passive="scrolled"
    @wheel="onWheel"
    @keydown="onKey"
  >
    <div class="line header" role="row" aria-rowindex="1" :style="{ height: `${HEADER_HEIGHT}px` }">
      <div
        v-for="column in columns"
        :key="column.key"
        class="cell"
        :class="column.align"
        role="columnheader"
        :aria-sort="sortOrder(column)"
      >
        <button
          v-if="column.sortable"
          type="button"
          @click="sort = { key: column.key, descending: sortOrder(column) === 'ascending' }"
        >
          {{ column.label }}
          <component :is="sort?.descending ? ArrowDown : ArrowUp" v-if="sortOrder(column)" aria-hidden="true" />
        </button>
        <template v-else>{{ column.label }}</template>
      </div>
    </div>
    <div class="extent" role="rowgroup" :style="styles.extent">
      <div :style="styles.window">
        <div :style="styles.rows">
          <div
            v-for="{ index, row } in rows"
            :id="`${id}-${index}`"
            :key="index"
            class="line body"
            :class="{ cursor: index === cursor }"
            role="row"
            :aria-rowindex="index + 2"
            :aria-selected="selected.has(index)"
            :style="{ height: `${ROW_HEIGHT}px` }"
            @click="choose(index, $event)"
            @dblclick="emit('activate', index)"
          >
            <div
              v-for="column in columns"
              :key="column.key"
              class="cell"
              :class="[column.align, { mono: column.mono }]"
              role="gridcell"
            >
              <slot v-if="row !== undefined" :name="column.key" :row :index>{{ column.text?.(row) }}</slot>
            </div>
          </div>
        </div>
      </div>
    </div>
  </div>
</template>

<style scoped>
.grid {
  overflow-anchor: none;
  outline-offset: -2px;
  user-select: none;
}
.line,
.extent {
  min-width: var(--least-width);
}
.line {
  display: grid;
  grid-template-columns: var(--tracks);
  align-items: center;
}
.header {
  position: sticky;
  z-index: 1;
  top: 0;
  border-bottom: 1px solid var(--line);
  background: var(--raised);
  color: var(--muted);
  font-size: var(--small-size);
  font-weight: 600;
}
.header button {
  display: inline-flex;
  align-items: center;
  gap: 2px;
}
.body:hover {
  background: var(--raised);
}
.body[aria-selected='true'] {
  background: var(--accent-soft);
  box-shadow: inset 2px 0 var(--accent);
}
.grid:focus-visible .cursor {
  outline: 1px solid var(--accent);
  outline-offset: -1px;
}
.cell {
  padding: 0 var(--gap);
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.right {
  text-align: right;
}
</style>
