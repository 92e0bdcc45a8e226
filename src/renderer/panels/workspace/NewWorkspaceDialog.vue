<script setup lang="ts">
import { ref } from 'vue'
import { WORKSPACE_EXTENSION, WORKSPACE_FILTER } from '../../../shared/files.ts'
import { client } from '../../client.ts'
import CheckBox from '../../kit/CheckBox.vue'
import ModalDialog from '../../kit/ModalDialog.vue'
import TextField from '../../kit/TextField.vue'

const name = ref('')
const stocked = ref(false)
const chooseFolder = ref(false)

async function create(): Promise<void> {
  const fileName = `${name.value.trim()}.${WORKSPACE_EXTENSION}`
  const file = chooseFolder.value ? await client.transport.chooseDestination(fileName, WORKSPACE_FILTER) : undefined
  if (chooseFolder.value && !file) return
  await client.call('workspace.create', { name: name.value, stocked: stocked.value, file: file?.ticket })
}
</script>

<template>
  <ModalDialog title="New workspace" action="Create" :disabled="!name.trim()" :submit="create">
    <TextField
      v-model="name"
      label="Name"
      :max-length="120"
      hint="The open workspace is already saved, and stays in the Recent list."
    />
    <CheckBox v-model="stocked" label="Start with a drive of each family" />
    <CheckBox v-if="client.transport.kind === 'electron'" v-model="chooseFolder" label="Choose where to keep it" />
  </ModalDialog>
</template>
