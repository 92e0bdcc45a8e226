<script setup lang="ts" generic="Item">
import { Search } from '@lucide/vue'
import { computed, ref, useId, watch } from 'vue'

const props = defineProps<{
  label: string
  placeholder: string
  items: readonly Item[]
  /** What is searched: every typed word must be in it. */
  text: (item: Item) => string
}>()
const emit = defineEmits<{ choose: [item: Item] }>()

const id = useId()
const search = ref('')
const highlighted = ref(0)

const found = computed(() => {
  const typed = search.value.trim().toLowerCase()
  const scored = props.items.map((item) => ({ item, text: props.text(item).toLowerCase() }))
  const matches = scored.filter(({ text }) => typed.split(/\s+/).every((word) => text.includes(word)))
  return matches
    .sort((a, b) => Number(b.text.startsWith(typed)) - Number(a.text.startsWith(typed)))
    .map(({ item }) => item)
})
watch(search, () => move(-highlighted.value))

function move(step: number): void {
  highlighted.value = (highlighted.value + step + found.value.length) % found.value.length || 0
  document.getElementById(`${id}-${highlighted.value}`)?.scrollIntoView({ block: 'nearest' })
}
</script>

<template>
  <div class="row search">
    <Search class="muted" aria-hidden="true" />
    <input
      v-model="search"
      class="grow"
      role="combobox"
      aria-expanded="true"
      :aria-label="label"
      :aria-controls="id"
      :aria-activedescendant="found.length > 0 ? `${id}-${highlighted}` : undefined"
      :placeholder
      spellcheck="false"
      autocomplete="off"
      @keydown.down.prevent="move(1)"
      @keydown.up.prevent="move(-1)"
      @keydown.enter.prevent="found.length > 0 && emit('choose', found[highlighted])"
    />
  </div>
  <ul v-show="found.length > 0" :id class="list" role="listbox" :aria-label="label">
    <li
      v-for="(item, index) in found"
      :id="`${id}-${index}`"
      :key="index"
      class="option"
      role="option"
      :aria-selected="index === highlighted"
      :data-highlighted="index === highlighted ? '' : undefined"
      @pointermove="highlighted = index"
      @click="emit('choose', item)"
    >
      <slot :item />
    </li>
  </ul>
  <p v-if="found.length === 0" class="padded muted">Nothing matches. Try fewer words.</p>
</template>

<style scoped>
.search {
  flex: none;
  padding: 0 12px;
  border-bottom: 1px solid var(--line);
}
input {
  height: 34px;
  border: 0;
  outline: none;
  background: none;
}
.list {
  max-height: min(380px, 60vh);
  padding: 4px;
  overflow: auto;
}
</style>
