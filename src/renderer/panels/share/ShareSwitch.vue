<script setup lang="ts">
import { computed } from 'vue'
import { counted } from '../../../engine/text/wording.ts'
import type { BenchDrive } from '../../../shared/api/bench.ts'
import ToggleSwitch from '../../kit/ToggleSwitch.vue'
import { useShares } from './shares.ts'

const props = defineProps<{ drive: BenchDrive }>()
const shares = useShares()
const share = computed(() => shares.of(props.drive.key))

function turn(on: boolean): Promise<void> {
  return on ? shares.start(props.drive) : shares.stop(props.drive)
}
</script>

<template>
  <ToggleSwitch
    class="small switch"
    label="Share"
    title="Let iSCSI hosts on this machine use the drive"
    :model-value="share !== undefined"
    @update:model-value="turn"
  />
  <button v-if="share" type="button" class="url small" :title="share.url" @click="shares.show(drive)">
    <span class="mono truncate">{{ share.url }}</span>
    <span class="muted">{{ counted(share.logins.length, 'host') }} logged in</span>
  </button>
</template>

<style scoped>
.switch {
  margin-left: auto;
  gap: 4px;
}
.url {
  display: grid;
  width: 100%;
  min-height: var(--control-height);
  color: var(--accent);
  text-align: left;
}
</style>
