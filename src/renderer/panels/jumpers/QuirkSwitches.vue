<script setup lang="ts">
import type { Profile } from '../../../engine/profile/schema.ts'
import type { BenchDrive } from '../../../shared/api/bench.ts'
import { client } from '../../client.ts'
import AssumedMark from '../../kit/AssumedMark.vue'
import { sentence, words } from '../../kit/format.ts'
import PanelSection from '../../kit/PanelSection.vue'
import ManualSection from '../../scsi/ManualSection.vue'
import SwitchItem from './SwitchItem.vue'

const props = defineProps<{ drive: BenchDrive; profile: Profile }>()
const set = (name: string, on: boolean): Promise<void> =>
  client.call('bench.quirks', { drive: props.drive.key, changes: { [name]: on } })
</script>

<template>
  <PanelSection title="Firmware quirks">
    <p v-if="Object.keys(profile.quirks).length === 0" class="muted small">This firmware has no quirk switches.</p>
    <SwitchItem
      v-for="(quirk, name) in profile.quirks"
      :key="name"
      :label="words(name)"
      :model-value="drive.view.quirks[name]"
      @update:model-value="set(name, $event)"
    >
      {{ sentence(quirk.effect) }}
      <ManualSection :section="quirk.section" :profile />
      <AssumedMark :profile :path="`quirks.${name}`" />
    </SwitchItem>
  </PanelSection>
</template>
