<script setup lang="ts">
import { computed } from 'vue'
import TabbedPane from '../kit/TabbedPane.vue'
import { useBench } from '../stores/bench.ts'
import { useLayout } from '../stores/layout.ts'
import { type Area, panelsIn } from './features.ts'
import MaximiseButton from './MaximiseButton.vue'
import PanelHost from './PanelHost.vue'

const props = defineProps<{ area: Area; label: string }>()
const layout = useLayout()
const bench = useBench()
const panels = panelsIn(props.area)
const tabs = panels.map(({ id, title }) => ({ value: id, label: title }))
const panel = computed(() => panels.find(({ id }) => id === layout.active(props.area)) ?? panels[0])
const subject = computed(() =>
  panel.value.needsDrive && bench.drive ? `ID ${bench.drive.view.id} · ${bench.drive.name}` : '',
)
</script>

<template>
  <TabbedPane :label :tabs :model-value="panel.id" @update:model-value="layout.show">
    <template #beside>
      <span class="muted truncate">{{ subject }}</span>
      <MaximiseButton v-model="layout.maximised" :name="area" :title="panel.title" />
    </template>
    <PanelHost :panel />
  </TabbedPane>
</template>
