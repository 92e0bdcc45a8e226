<script setup lang="ts">
defineProps<{ title: string }>()
</script>

<template>
  <section class="section">
    <div class="row head">
      <h3 class="caption truncate">{{ title }}</h3>
      <span class="rule" />
      <slot name="actions" />
    </div>
    <slot />
  </section>
</template>

<style scoped>
.section {
  display: flex;
  flex: none;
  flex-direction: column;
  gap: 4px;
  min-width: 0;
}
.head {
  min-height: 20px;
}
.rule {
  flex: 1;
  border-top: 1px solid var(--line);
}
</style>
