<script setup lang="ts">
import { computed, watchEffect } from 'vue'
import type { DriveView } from '../../engine/drive/drive-view.ts'
import type { Profile } from '../../engine/profile/schema.ts'
import SelectField from '../kit/SelectField.vue'
import { HOST_ID, initiatorChoices } from './requests.ts'

const props = defineProps<{ view: DriveView; profile: Profile }>()
const initiator = defineModel<number>({ required: true })
const choices = computed(() => initiatorChoices(props.view, props.profile))

watchEffect(() => {
  const offered = choices.value.map(({ value }) => value)
  if (!offered.includes(initiator.value)) initiator.value = offered.includes(HOST_ID) ? HOST_ID : HOST_ID - 1
})
</script>

<template>
  <SelectField v-model="initiator" label="Initiator" label-at="left" :choices />
</template>
