<script setup lang="ts">
import SplitPanes from '../kit/SplitPanes.vue'
import { useLayout } from '../stores/layout.ts'
import { panelsIn } from './features.ts'
import MaximiseButton from './MaximiseButton.vue'
import PaneHeading from './PaneHeading.vue'
import PanelHost from './PanelHost.vue'

const layout = useLayout()
const panels = panelsIn('inspector')
/** The first, Sense, has the most to say. */
const FIRST_SIZE = 40
const panes = panels.map(({ id }, index) => ({
  slot: id,
  size: index === 0 ? FIRST_SIZE : (100 - FIRST_SIZE) / (panels.length - 1),
  min: 5,
}))
</script>

<template>
  <SplitPanes name="inspectors" direction="vertical" :panes :only="layout.maximisedInspector">
    <template v-for="panel in panels" :key="panel.id" #[panel.id]>
      <PaneHeading :title="panel.title">
        <span class="muted small" title="Watching sends no command, so it changes nothing on the drive.">live</span>
        <MaximiseButton v-model="layout.maximisedInspector" :name="panel.id" :title="panel.title" />
      </PaneHeading>
      <PanelHost :panel />
    </template>
  </SplitPanes>
</template>
