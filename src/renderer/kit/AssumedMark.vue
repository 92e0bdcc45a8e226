<script setup lang="ts">
import { computed } from 'vue'
import type { Profile } from '../../engine/profile/schema.ts'

/** Shows nothing unless the profile says that the value at the dotted `path` is assumed. */
const props = defineProps<{ profile: Pick<Profile, 'provenance'>; path: string }>()

const origin = computed(() => {
  const matches = Object.keys(props.profile.provenance).filter((key) => `${props.path}.`.startsWith(`${key}.`))
  const longest = matches.sort((a, b) => a.length - b.length).at(-1)
  return longest === undefined ? undefined : props.profile.provenance[longest]
})
</script>

<template>
  <span
    v-if="origin?.source === 'assumed'"
    class="mark small"
    :title="origin.note ?? 'The manual does not give this value.'"
    >assumed</span
  >
</template>

<style scoped>
.mark {
  flex: none;
  color: var(--warn);
  font-style: italic;
  font-weight: 400;
  text-decoration: underline dotted;
  cursor: help;
}
</style>
