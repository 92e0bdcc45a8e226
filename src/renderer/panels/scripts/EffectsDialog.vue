<script setup lang="ts">
import ModalDialog from '../../kit/ModalDialog.vue'
import NoticeBox from '../../kit/NoticeBox.vue'

defineProps<{ effects: readonly string[]; submit: () => unknown }>()
</script>

<template>
  <ModalDialog title="Run on the workspace's own drives?" action="Run here" width="500px" :submit>
    <p>
      Each step is recorded in History. The bench's clock is paused until the run ends, except as the steps move it.
    </p>
    <ul class="effects" aria-label="What the script does">
      <li v-for="effect in effects" :key="effect">{{ effect }}</li>
    </ul>
    <NoticeBox tone="warn">This cannot be undone, unless you first take a snapshot on the bench.</NoticeBox>
  </ModalDialog>
</template>

<style scoped>
.effects {
  padding-left: 18px;
  list-style: disc;
}
</style>
