<script setup lang="ts">
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuLabel,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuSeparator,
  DropdownMenuTrigger,
} from 'reka-ui'
import type { MenuEntry } from './types.ts'

defineProps<{ entries: readonly MenuEntry[]; align?: 'end' }>()
const emit = defineEmits<{ open: [] }>()
let chosen: (() => unknown) | undefined

/** An entry runs once the menu has given the focus back, so that a dialog it opens can take the focus and return it. */
function runChosen(): void {
  const run = chosen
  chosen = undefined
  if (run) setTimeout(() => void Promise.resolve().then(run))
}
</script>

<template>
  <DropdownMenuRoot :modal="false" @update:open="(open) => open && emit('open')">
    <DropdownMenuTrigger as-child><slot /></DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent
        as-child
        :align="align ?? 'start'"
        :side-offset="3"
        :collision-padding="8"
        @close-auto-focus="runChosen"
      >
        <div class="popup menu">
          <template v-for="(entry, index) in entries" :key="index">
            <DropdownMenuSeparator v-if="entry === 'separator'" class="separator" />
            <DropdownMenuLabel v-else-if="'heading' in entry" class="caption heading">{{
              entry.heading
            }}</DropdownMenuLabel>
            <DropdownMenuItem v-else class="option" :disabled="entry.disabled" @select="chosen = entry.run">
              <component :is="entry.icon" v-if="entry.icon" class="muted" aria-hidden="true" />
              <span v-else class="no-icon" />
              <span class="grow truncate">{{ entry.label }}</span>
              <kbd v-if="entry.hint">{{ entry.hint }}</kbd>
            </DropdownMenuItem>
          </template>
        </div>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>

<style scoped>
.menu {
  min-width: 200px;
  max-width: 440px;
  max-height: var(--reka-dropdown-menu-content-available-height);
  padding: 4px;
  overflow: auto;
}
.separator {
  margin: 4px 0;
  border-top: 1px solid var(--line);
}
.heading {
  padding: 4px var(--gap) 2px;
}
.no-icon {
  flex: 0 0 14px;
}
</style>
