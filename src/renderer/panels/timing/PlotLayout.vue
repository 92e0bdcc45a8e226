<script setup lang="ts">
defineProps<{ tall: boolean }>()
</script>

<template>
  <div class="layout grow" :class="{ tall }">
    <div class="charts grow"><slot /></div>
    <div class="figures small" tabindex="0" role="group" aria-label="Figures"><slot name="figures" /></div>
  </div>
</template>

<style scoped>
.layout,
.charts {
  display: flex;
}
.tall,
.tall .charts {
  flex-direction: column;
}
.figures {
  flex: 0 0 clamp(244px, 27cqw, 340px);
  overflow: auto;
  border-left: 1px solid var(--line);
  outline-offset: -2px;
}
.tall .figures {
  flex: none;
  max-height: 42%;
  border-top: 1px solid var(--line);
  border-left: none;
}
.tall .figures :deep(table) {
  max-width: 560px;
}
.figures :deep(:is(th, td)) {
  padding: 2px 6px;
  white-space: nowrap;
}
</style>
