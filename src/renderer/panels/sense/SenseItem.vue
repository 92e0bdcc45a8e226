<script setup lang="ts">
import { ref } from 'vue'
import type { Reason } from '../../../engine/bus/request.ts'
import { dialectOf } from '../../../engine/profile/dialect.ts'
import type { Profile } from '../../../engine/profile/schema.ts'
import { decodeSense } from '../../../engine/scsi/decode/index.ts'
import DecodedView from '../../kit/DecodedView.vue'
import PanelSection from '../../kit/PanelSection.vue'
import PushButton from '../../kit/PushButton.vue'
import SenseReport from '../../scsi/SenseReport.vue'

defineProps<{
  title: string
  sense: Uint8Array
  reason: Reason | null
  cdb?: Uint8Array
  out?: Uint8Array
  profile: Profile
}>()
const showsBytes = ref(false)
</script>

<template>
  <PanelSection :title>
    <template #actions>
      <PushButton class="toggle small" kind="quiet" :aria-pressed="showsBytes" @click="showsBytes = !showsBytes"
        >Bytes</PushButton
      >
    </template>
    <SenseReport :sense :reason :cdb :out :profile />
    <div v-if="showsBytes" class="bytes">
      <DecodedView label="Sense" :bytes="sense" :decoded="decodeSense(sense, dialectOf(profile))" />
    </div>
  </PanelSection>
</template>

<style scoped>
button.toggle {
  height: 20px;
  color: var(--accent);
}
.bytes {
  display: flex;
  height: 300px;
  border: 1px solid var(--line);
}
</style>
