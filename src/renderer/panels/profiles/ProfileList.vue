<script setup lang="ts">
import { computed, nextTick, useId, watch } from 'vue'
import { groupOf } from './choices.ts'
import { useShelf } from './shelf.ts'

const shelf = useShelf()
const id = useId()
const groups = computed(() => Map.groupBy(shelf.rows, groupOf))
const index = computed(() => shelf.rows.findIndex((row) => row === shelf.selected))

function moveTo(wanted: number): void {
  shelf.chosen = shelf.rows.at(Math.min(Math.max(wanted, 0), shelf.rows.length - 1))?.id
}

watch(
  () => shelf.selected?.id,
  (selected) => nextTick(() => document.getElementById(`${id}-${selected}`)?.scrollIntoView({ block: 'nearest' })),
  { immediate: true },
)
</script>

<template>
  <div
    class="scroll list"
    role="listbox"
    tabindex="0"
    aria-label="Profiles"
    :aria-activedescendant="shelf.selected && `${id}-${shelf.selected.id}`"
    @keydown.down.prevent="moveTo(index + 1)"
    @keydown.up.prevent="moveTo(index - 1)"
    @keydown.home.prevent="moveTo(0)"
    @keydown.end.prevent="moveTo(Infinity)"
  >
    <div v-for="[title, rows] in groups" :key="title" role="group" :aria-label="title">
      <p class="caption" aria-hidden="true">{{ title }}</p>
      <div
        v-for="row in rows"
        :id="`${id}-${row.id}`"
        :key="row.id"
        class="option"
        role="option"
        :title="`${row.name} (${row.id})`"
        :aria-selected="row === shelf.selected"
        :data-highlighted="row === shelf.selected ? '' : undefined"
        @click="shelf.chosen = row.id"
      >
        <span class="grow name">{{ row.name }}</span>
        <span v-if="shelf.drafts[row.id] !== undefined" class="muted small">edited</span>
      </div>
    </div>
  </div>
</template>

<style scoped>
.list {
  padding: 0 4px 4px;
}

.caption {
  padding: var(--gap) var(--gap) 2px;
}

.name {
  padding: 3px 0;
  overflow-wrap: anywhere;
}

[aria-selected='true'] {
  box-shadow: inset 2px 0 var(--accent);
}
</style>
