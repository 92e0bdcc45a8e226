<script setup lang="ts">
import { computed } from 'vue'
import type { Reason } from '../../engine/bus/request.ts'
import { code } from '../../engine/bytes.ts'
import { dialectOf } from '../../engine/profile/dialect.ts'
import type { Profile } from '../../engine/profile/schema.ts'
import { senseFacts } from '../../engine/scsi/decode/index.ts'
import AssumedMark from '../kit/AssumedMark.vue'
import { grouped, sentence } from '../kit/format.ts'
import OffendingBits from './OffendingBits.vue'
import ManualSection from './ManualSection.vue'
import { senseTone } from './outcome.ts'

/** Sense in this vendor's words, why it was given, and the bits at fault. Without `sense`, the reason alone. */
const props = defineProps<{
  sense?: Uint8Array | null
  reason?: Reason | null
  cdb?: Uint8Array
  out?: Uint8Array
  profile: Profile | undefined
}>()

const facts = computed(() =>
  props.sense?.length ? senseFacts(props.sense, props.profile && dialectOf(props.profile)) : undefined,
)
const pointer = computed(() => props.reason?.pointer ?? facts.value?.pointer)
</script>

<template>
  <div class="report" :data-tone="facts ? senseTone(facts.key) : 'warn'">
    <template v-if="facts">
      <p class="row wrap head">
        <strong class="toned">{{ facts.keyName }}</strong>
        <span class="mono" title="Sense key, additional sense code and qualifier">
          {{
            [facts.key, facts.asc, facts.ascq].flatMap((value) => (value === undefined ? [] : code(value))).join(' ')
          }}
        </span>
        <span v-if="facts.deferred">deferred</span>
        <AssumedMark v-if="profile && reason" :profile :path="`sense.conditions.${reason.condition}`" />
      </p>
      <p>
        <strong>{{ facts.codeName }}</strong>
        <span v-if="facts.information !== undefined"> · information&nbsp;{{ grouped(facts.information) }}</span>
      </p>
    </template>
    <p v-if="reason">{{ sentence(reason.text) }} <ManualSection :section="reason.section" :profile /></p>
    <OffendingBits v-if="pointer" :pointer :cdb :out :profile />
  </div>
</template>

<style scoped>
.report {
  flex: none;
  padding: 5px var(--gap) 6px;
  border-left: 3px solid var(--tone);
  border-radius: 0 var(--radius) var(--radius) 0;
  background: var(--tone-soft);
  overflow-wrap: anywhere;
}
.head {
  gap: 0 var(--gap);
  align-items: baseline;
}
</style>
