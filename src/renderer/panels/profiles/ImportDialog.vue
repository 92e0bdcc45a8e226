<script setup lang="ts">
import { ref } from 'vue'
import { counted } from '../../../engine/text/wording.ts'
import type { ImportListing } from '../../../shared/api/profiles.ts'
import { client } from '../../client.ts'
import JobBars from '../../frame/JobBars.vue'
import CheckBox from '../../kit/CheckBox.vue'
import ModalDialog from '../../kit/ModalDialog.vue'
import NumberField from '../../kit/NumberField.vue'
import { useShelf } from './shelf.ts'

const props = defineProps<{ file: string; text: string; listing: ImportListing }>()

const all = props.listing.drives.map(({ id }) => id)
const chosen = ref(all.length === 1 ? all : [])
const blocks = ref<number>()

function choose(id: string, on: boolean): void {
  chosen.value = all.filter((other) => (other === id ? on : chosen.value.includes(other)))
}

async function importChosen(): Promise<void> {
  const { file, text } = props
  await useShelf().showKept(
    await client.call('profiles.importForeign', { file, text, drives: chosen.value, blocks: blocks.value }),
  )
}
</script>

<template>
  <ModalDialog
    :title="`Import from ${file}`"
    action="Import"
    width="520px"
    :disabled="chosen.length === 0"
    :submit="importChosen"
  >
    <p>
      The file describes {{ counted(all.length, 'disk') }}. Each that you choose becomes a profile of this workspace.
    </p>
    <div class="drives" role="group" aria-label="Disks">
      <CheckBox
        v-for="{ id, name } in listing.drives"
        :key="id"
        :label="name"
        :model-value="chosen.includes(id)"
        @update:model-value="choose(id, $event)"
      />
    </div>
    <p v-if="listing.skipped.length > 0" class="muted small" :title="listing.skipped.join(', ')">
      Left out: {{ counted(listing.skipped.length, 'device') }} of another kind than a disk.
    </p>
    <NumberField
      v-model="blocks"
      label="Capacity in blocks"
      optional
      :min="1"
      hint="Leave it empty to go by the file."
    />
    <JobBars kind="profile-import" owned />
    <template #footer>
      <CheckBox
        v-if="all.length > 1"
        label="All of them"
        :model-value="chosen.length === all.length"
        @update:model-value="chosen = $event ? all : []"
      />
    </template>
  </ModalDialog>
</template>

<style scoped>
.drives {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 0 var(--gap);
  max-height: 40vh;
  overflow: auto;
}
</style>
