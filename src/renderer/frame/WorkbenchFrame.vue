<script setup lang="ts">
import SplitPanes from '../kit/SplitPanes.vue'
import { useLayout } from '../stores/layout.ts'
import { panelsIn } from './features.ts'
import InspectorColumn from './InspectorColumn.vue'
import TabbedArea from './TabbedArea.vue'

const layout = useLayout()
const [benchPanel] = panelsIn('bench')

/** On a large screen the sides need a smaller share. */
const [BENCH, INSPECTORS] = window.innerWidth > 1600 ? [13, 20] : [16, 22]
const COLUMNS = [
  { slot: 'bench', size: BENCH, min: 10, minPixels: 196 },
  { slot: 'middle', size: 100 - BENCH - INSPECTORS, min: 35 },
  { slot: 'inspectors', size: INSPECTORS, min: 14, minPixels: 250 },
]
const ROWS = [
  { slot: 'main', size: 69, min: 20 },
  { slot: 'bottom', size: 31, min: 10 },
]
</script>

<template>
  <main class="frame grow">
    <SplitPanes name="columns" direction="horizontal" :panes="COLUMNS">
      <template #bench>
        <component
          :is="benchPanel.component"
          role="region"
          :aria-label="benchPanel.title"
          :data-panel="benchPanel.id"
          tabindex="-1"
        />
      </template>
      <template #middle>
        <SplitPanes name="rows" direction="vertical" :panes="ROWS" :only="layout.maximised">
          <template #main><TabbedArea area="main" label="Panels" /></template>
          <template #bottom><TabbedArea area="bottom" label="Records" /></template>
        </SplitPanes>
      </template>
      <template #inspectors><InspectorColumn /></template>
    </SplitPanes>
  </main>
</template>

<style scoped>
.frame {
  display: flex;
  background: var(--surface);
}
</style>
