<script setup lang="ts">
import NoticeBox from './NoticeBox.vue'

defineProps<{ loses: readonly string[] }>()
</script>

<template>
  <NoticeBox tone="warn">
    <strong>What will be lost</strong>
    <ul>
      <li v-for="loss in loses" :key="loss">{{ loss }}</li>
    </ul>
  </NoticeBox>
</template>

<style scoped>
ul {
  padding-left: 16px;
  list-style: disc;
}
</style>
