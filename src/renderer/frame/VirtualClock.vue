<script setup lang="ts">
import { clockText } from '../kit/format.ts'
import { useBench } from '../stores/bench.ts'

const bench = useBench()
</script>

<template>
  <span class="clock mono" role="timer" aria-label="Virtual clock" title="Virtual time on the bench">{{
    clockText(bench.nowNs)
  }}</span>
</template>

<style scoped>
.clock {
  flex: none;
  padding: 0 var(--gap);
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--input);
  font-size: 13px;
  line-height: 22px;
  contain: content;
}
</style>
