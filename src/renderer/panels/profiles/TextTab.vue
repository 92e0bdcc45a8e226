<script setup lang="ts">
import { CopyPlus, Download, Save, Trash2, Undo2 } from '@lucide/vue'
import { computed, watch } from 'vue'
import type { ProfileRow } from '../../../shared/api/profiles.ts'
import { client } from '../../client.ts'
import { settled } from '../../editor/settled.ts'
import { saveText } from '../../editor/text-files.ts'
import YamlEditor from '../../editor/YamlEditor.vue'
import PushButton from '../../kit/PushButton.vue'
import { toast } from '../../kit/toasts.ts'
import { useQuery } from '../../stores/query.ts'
import { UNLOADED, useShelf } from './shelf.ts'
import { PROFILE_FILTER } from './verbs.ts'

/** Made anew for each profile. `stored` is its text as the workspace has it. */
const props = defineProps<{ row: ProfileRow; stored: string }>()

const shelf = useShelf()
const text = computed({
  get: () => shelf.drafts[props.row.id] ?? props.stored,
  set: (typed) => shelf.setDraft(props.row.id, typed === props.stored ? undefined : typed),
})
const edited = computed(() => text.value !== props.stored)
const typed = settled(() => text.value)
const { data: check, error } = useQuery(
  () => typed.value,
  async () =>
    props.row.builtIn ? undefined : client.call('profiles.check', { text: text.value, replaces: props.row.id }),
)
const problems = computed(() => (error.value ? [{ line: 1, message: error.value }] : (check.value?.problems ?? [])))

watch(
  () => props.stored,
  (stored) => shelf.drafts[props.row.id] === stored && shelf.setDraft(props.row.id, undefined),
  { immediate: true },
)

function revert(): void {
  const [{ id }, before] = [props.row, text.value]
  shelf.setDraft(id, undefined)
  toast('Your changes are reverted', { action: { label: 'Undo', run: () => shelf.setDraft(id, before) } })
}

function download(): Promise<boolean> {
  return saveText(
    { name: `${props.row.id === UNLOADED ? 'profile' : props.row.id}.yaml`, text: text.value },
    PROFILE_FILTER,
  )
}
</script>

<template>
  <div class="toolbar">
    <PushButton v-if="row.builtIn" :icon="CopyPlus" @click="shelf.derive(row)">Base a profile on this</PushButton>
    <template v-else>
      <PushButton :icon="Save" :disabled="!edited || problems.length > 0" @click="shelf.save(row.id, text)"
        >Save</PushButton
      >
      <PushButton v-if="row.id !== UNLOADED" :icon="Undo2" :disabled="!edited" @click="revert">Revert</PushButton>
    </template>
    <span class="grow" />
    <PushButton :icon="Download" @click="download">Save to a file…</PushButton>
    <PushButton v-if="!row.builtIn" :icon="Trash2" @click="shelf.remove(row)">Remove…</PushButton>
  </div>
  <YamlEditor
    v-model:text="text"
    kind="profile"
    label="Profile"
    :problems
    :locked="row.builtIn ? 'A built-in model cannot be changed. Base a profile on it.' : undefined"
  >
    <template v-if="row.builtIn">Built in, so read only</template>
    <template v-else-if="!check">Checking…</template>
    <template v-else>No mistakes. {{ edited ? 'Not saved yet.' : 'Saved in the workspace.' }}</template>
  </YamlEditor>
</template>
