<script setup lang="ts" generic="Name extends string">
import { Maximize2, Minimize2 } from '@lucide/vue'
import PushButton from '../kit/PushButton.vue'

defineProps<{ name: Name; title: string }>()
const maximised = defineModel<Name | undefined>({ required: true })
</script>

<template>
  <PushButton
    kind="quiet"
    :icon="maximised === name ? Minimize2 : Maximize2"
    :label="`${maximised === name ? 'Shrink' : 'Enlarge'} ${title}`"
    @click="maximised = maximised === name ? undefined : name"
  />
</template>
