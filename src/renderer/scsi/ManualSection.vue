<script setup lang="ts">
import type { Profile } from '../../engine/profile/schema.ts'

defineProps<{ section: string | undefined; profile: Profile | undefined }>()
</script>

<template>
  <cite v-if="section" class="muted small" :title="profile?.manual">{{
    /^\d/.test(section) ? `§${section}` : `(${section})`
  }}</cite>
</template>

<style scoped>
cite {
  margin-right: 3px;
  font-style: normal;
}
</style>
