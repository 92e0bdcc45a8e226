<script setup lang="ts">
import { DialogContent, DialogOverlay, DialogPortal, DialogRoot, DialogTitle } from 'reka-ui'
import { type Action, actions } from '../../frame/features.ts'
import { shortcutText } from '../../frame/shortcuts.ts'
import SearchList from '../../kit/SearchList.vue'

const emit = defineEmits<{ choose: [action: Action]; close: [] }>()
const available = actions().filter(({ id, disabled }) => !disabled && id !== 'command-palette')
const items = available.toSorted((a, b) => Number(Boolean(b.shortcut)) - Number(Boolean(a.shortcut)))

function choose(action: Action): void {
  emit('choose', action)
  emit('close')
}
</script>

<template>
  <DialogRoot open @update:open="emit('close')">
    <DialogPortal>
      <DialogOverlay class="backdrop" />
      <DialogContent as-child :aria-describedby="undefined">
        <div class="popup modal palette">
          <DialogTitle class="visually-hidden">Command palette</DialogTitle>
          <SearchList
            v-slot="{ item }"
            label="Action"
            placeholder="Type an action, a panel, a drive or a SCSI command"
            :items
            :text="(action) => action.title"
            @choose="choose"
          >
            <span class="grow truncate">{{ item.title }}</span>
            <kbd v-if="item.shortcut">{{ shortcutText(item.shortcut) }}</kbd>
          </SearchList>
        </div>
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style scoped>
.palette {
  width: 520px;
}
</style>
