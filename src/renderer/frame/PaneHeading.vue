<script setup lang="ts">
defineProps<{ title: string }>()
</script>

<template>
  <div class="row heading">
    <h2 class="caption grow">{{ title }}</h2>
    <slot />
  </div>
</template>

<style scoped>
.heading {
  flex: none;
  height: var(--bar-height);
  padding: 0 4px 0 var(--gap);
  border-bottom: 1px solid var(--line);
  background: var(--raised);
}
h2 {
  color: var(--text);
}
</style>
