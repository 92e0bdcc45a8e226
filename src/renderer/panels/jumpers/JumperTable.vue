<script setup lang="ts">
import { Hourglass } from '@lucide/vue'
import { useTemplateRef, watch } from 'vue'
import type { Profile } from '../../../engine/profile/schema.ts'
import AssumedMark from '../../kit/AssumedMark.vue'
import { sentence } from '../../kit/format.ts'
import StatusBadge from '../../kit/StatusBadge.vue'
import ManualSection from '../../scsi/ManualSection.vue'
import { type Jumper, SAMPLING } from './board.ts'

defineProps<{ jumpers: readonly Jumper[]; profile: Profile }>()
const lit = defineModel<string>('lit')
const body = useTemplateRef('body')
/** Pointing at a pin brings its row into view. */
watch(
  lit,
  () => body.value?.matches(':hover') || body.value?.querySelector('.lit')?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
)

const setting = (fitted: boolean): string => (fitted ? 'Fitted' : 'Open')
</script>

<template>
  <table class="table" aria-label="What each jumper does">
    <thead>
      <tr>
        <th>Jumper</th>
        <th>Now</th>
        <th>Factory</th>
        <th>Read</th>
        <th>Effect when fitted</th>
      </tr>
    </thead>
    <tbody ref="body" @mouseleave="lit = undefined">
      <tr
        v-for="jumper in jumpers"
        :key="jumper.name"
        :class="{ lit: lit === jumper.name }"
        @mouseenter="lit = jumper.name"
      >
        <th scope="row" class="mono">{{ jumper.name }}</th>
        <td>
          <StatusBadge v-if="jumper.waiting" tone="warn"
            >{{ setting(jumper.fitted) }} <Hourglass role="img" aria-label="waiting"
          /></StatusBadge>
          <strong v-else-if="jumper.fitted !== jumper.factory">{{ setting(jumper.fitted) }}</strong>
          <template v-else>{{ setting(jumper.fitted) }}</template>
        </td>
        <td class="muted">{{ setting(jumper.factory) }}</td>
        <td class="muted">{{ SAMPLING[jumper.sampled] }}</td>
        <td class="effect">
          {{ sentence(jumper.effect) }}
          <ManualSection :section="jumper.section" :profile />
          <AssumedMark :profile :path="`jumpers.${jumper.name}`" />
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
tbody :is(th, td) {
  vertical-align: baseline;
  white-space: nowrap;
}
.table :is(th, td) {
  padding-right: 2px;
}
tbody .effect {
  width: 100%;
  white-space: normal;
}
svg.lucide {
  width: 10px;
  height: 10px;
  vertical-align: -1px;
}
.lit {
  scroll-margin-top: 24px;
  background: var(--lit);
}
</style>
