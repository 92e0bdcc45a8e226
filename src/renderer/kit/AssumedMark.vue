<script setup lang="ts">
import { computed } from 'vue'
import type { Profile } from '../../engine/profile/schema.ts'
import StatusBadge from './StatusBadge.vue'

/** Shows nothing unless the profile says that the value at the dotted `path` is assumed. */
const props = defineProps<{ profile: Pick<Profile, 'provenance'>; path: string }>()

const origin = computed(() => {
  const matches = Object.keys(props.profile.provenance).filter((key) => `${props.path}.`.startsWith(`${key}.`))
  const longest = matches.sort((a, b) => a.length - b.length).at(-1)
  return longest === undefined ? undefined : props.profile.provenance[longest]
})
</script>

<template>
  <StatusBadge
    v-if="origin?.source === 'assumed'"
    tone="warn"
    :title="origin.note ?? 'The manual does not give this value.'"
    >assumed</StatusBadge
  >
</template>
