<script setup lang="ts">
import { ChevronDown } from '@lucide/vue'
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui'
import { computed, ref } from 'vue'
import { code } from '../../../engine/bytes.ts'
import { type Command, dialectOf } from '../../../engine/profile/dialect.ts'
import type { Profile } from '../../../engine/profile/schema.ts'
import { STANDARD_COMMANDS } from '../../../engine/scsi/commands/index.ts'
import PushButton from '../../kit/PushButton.vue'
import SearchList from '../../kit/SearchList.vue'
import StatusBadge from '../../kit/StatusBadge.vue'
import { fullTitle } from '../../scsi/requests.ts'
import { useComposer } from './composer.ts'

defineProps<{ profile: Profile }>()
const composer = useComposer()
const open = ref(false)
const title = computed(() => composer.command?.title ?? composer.layout.name)

const isVendors = (command: Command): boolean => !STANDARD_COMMANDS.some(({ name }) => name === command.name)
const searchText = (command: Command): string =>
  `${command.name} ${command.title} 0x${code(command.opcode)}${isVendors(command) ? ' vendor' : ''}`

function choose({ name }: Command): void {
  composer.pick(name)
  open.value = false
}
</script>

<template>
  <PopoverRoot v-model:open="open">
    <PopoverTrigger as-child>
      <PushButton class="picker" :aria-label="`Command: ${title}`">
        <strong class="grow truncate">{{ title }}</strong>
        <ChevronDown class="muted" aria-hidden="true" />
      </PushButton>
    </PopoverTrigger>
    <PopoverPortal>
      <PopoverContent as-child align="start" :side-offset="3">
        <div class="popup choices">
          <SearchList
            v-slot="{ item }"
            label="Command"
            :placeholder="`Commands of the ${profile.name}, by name or opcode`"
            :items="dialectOf(profile).commands.all"
            :text="searchText"
            @choose="choose"
          >
            <span class="mono muted">{{ code(item.opcode) }}</span>
            <span class="name">{{ fullTitle(item) }}</span>
            <StatusBadge v-if="isVendors(item)" tone="info">vendor</StatusBadge>
            <span class="grow truncate muted small help">{{ item.layout.help }}</span>
          </SearchList>
        </div>
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
</template>

<style scoped>
button.picker {
  width: clamp(150px, 24cqw, 260px);
  padding-right: 4px;
  text-align: left;
}
.choices {
  width: 580px;
}
.help {
  text-align: right;
}
.name {
  white-space: nowrap;
}
</style>
