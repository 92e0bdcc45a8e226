<script setup lang="ts">
import { FileUp } from '@lucide/vue'
import { ref } from 'vue'

defineProps<{
  /** Such as `Choose or drop a defect list`, or the chosen file's name. */
  label: string
  /** Without the dot. */
  extensions?: readonly string[]
}>()
const emit = defineEmits<{ file: [file: File] }>()
const over = ref(false)

function take(files: FileList | null | undefined): void {
  over.value = false
  if (files?.length) emit('file', files[0])
}

function picked({ target }: Event): void {
  if (!(target instanceof HTMLInputElement)) return
  take(target.files)
  target.value = ''
}
</script>

<template>
  <label
    class="drop row"
    :class="{ over }"
    @dragover.prevent.stop="over = true"
    @dragleave="over = false"
    @drop.prevent.stop="take($event.dataTransfer?.files)"
  >
    <FileUp class="muted" aria-hidden="true" />
    <span class="truncate">{{ label }}</span>
    <input
      type="file"
      class="visually-hidden"
      :accept="extensions?.map((extension) => `.${extension}`).join()"
      @change="picked"
    />
  </label>
</template>

<style scoped>
.drop {
  position: relative;
  flex: none;
  justify-content: center;
  padding: 12px;
  border: 1px dashed var(--muted);
  border-radius: var(--radius);
  cursor: pointer;
}
.over,
.drop:hover {
  border-color: var(--accent);
  background: var(--accent-soft);
}
.drop:has(:focus-visible) {
  outline: 2px solid var(--accent);
}
</style>
