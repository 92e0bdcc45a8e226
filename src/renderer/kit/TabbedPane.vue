<script setup lang="ts" generic="Value extends string">
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui'
import { computed } from 'vue'
import type { Choice } from './types.ts'

const props = defineProps<{ label: string; tabs: readonly Choice<Value>[]; compact?: boolean }>()
const active = defineModel<Value>({ required: true })
/** Tabs go by their places, because element IDs are made from these values. */
const place = computed({
  get: () => String(props.tabs.findIndex(({ value }) => value === active.value)),
  set: (index) => (active.value = props.tabs[Number(index)].value),
})
</script>

<template>
  <TabsRoot v-model="place" class="panel">
    <div class="strip" :class="{ compact }">
      <TabsList class="tabs" :aria-label="label">
        <TabsTrigger
          v-for="(tab, index) in tabs"
          :key="tab.value"
          class="tab"
          :value="String(index)"
          :disabled="tab.disabled"
        >
          {{ tab.label }}
        </TabsTrigger>
      </TabsList>
      <div class="row grow beside"><slot name="beside" /></div>
    </div>
    <!-- One element serves every tab, so that a KeepAlive in the slot outlives a change of tab. -->
    <TabsContent :value="place" class="content grow" tabindex="-1"><slot /></TabsContent>
  </TabsRoot>
</template>

<style scoped>
.strip {
  display: flex;
  flex: none;
  height: var(--bar-height);
  padding: 0 4px;
  background: var(--raised);
  box-shadow: inset 0 -1px var(--line);
}
.compact {
  height: 26px;
  padding: 0 2px;
  background: none;
  font-size: 12px;
}
.compact > .tabs > .tab {
  padding: 0 6px;
}
.tabs {
  display: flex;
  overflow-x: auto;
  scrollbar-width: none;
}
.tab {
  padding: 0 10px;
  color: var(--muted);
  white-space: nowrap;
  outline-offset: -3px;
}
.tab:hover:enabled {
  color: var(--text);
}
.tab[data-state='active'] {
  box-shadow: inset 0 -2px var(--accent);
  color: var(--text);
}
.tab:disabled {
  opacity: 0.5;
  cursor: default;
}
.beside {
  justify-content: flex-end;
  padding: 0 4px;
}
.content {
  display: flex;
  flex-direction: column;
  outline: none;
}
</style>
