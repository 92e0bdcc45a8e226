<script setup lang="ts">
import { ref, shallowReactive } from 'vue'
import { NO_BYTES } from '../../../engine/bytes.ts'
import { client } from '../../client.ts'
import ModalDialog from '../../kit/ModalDialog.vue'
import SelectField from '../../kit/SelectField.vue'
import TextField from '../../kit/TextField.vue'
import { modelChoices } from './choices.ts'
import DumpField from './DumpField.vue'
import { useShelf } from './shelf.ts'

const FIELDS = [
  { key: 'inquiry', kind: 'inquiry', label: 'INQUIRY (required)', placeholder: 'sg_inq -HHHH /dev/sg0' },
  { key: 'vpd', kind: 'vpd', label: 'VPD pages', placeholder: 'sg_vpd --all -HHHH /dev/sg0' },
  { key: 'modes', kind: 'mode', label: 'Mode pages', placeholder: 'sg_modes -a -HHH /dev/sg0' },
  { key: 'changeable', kind: 'mode', label: 'Changeable bits', placeholder: 'sg_modes -a --control=1 -HHH /dev/sg0' },
  { key: 'capacity', kind: 'capacity', label: 'Capacity', placeholder: 'sg_readcap -H /dev/sg0' },
] as const

const shelf = useShelf()
const dumps = shallowReactive({
  inquiry: NO_BYTES,
  vpd: NO_BYTES,
  modes: NO_BYTES,
  changeable: NO_BYTES,
  capacity: NO_BYTES,
})
const name = ref('')
const base = ref<string>()

async function clone(): Promise<void> {
  const given = Object.fromEntries(Object.entries(dumps).filter(([, bytes]) => bytes.length > 0))
  const options = { name: name.value.trim() || undefined, base: base.value }
  await shelf.showKept([
    await client.call('profiles.clone', { dumps: { ...given, inquiry: dumps.inquiry }, ...options }),
  ])
}
</script>

<template>
  <ModalDialog
    title="Clone a real drive"
    action="Clone"
    width="620px"
    :disabled="dumps.inquiry.length === 0"
    :submit="clone"
  >
    <p class="muted">Paste what these commands print. The clone answers with the same bytes, marked as observed.</p>
    <DumpField v-for="{ key, ...field } in FIELDS" :key v-model="dumps[key]" v-bind="field" />
    <div class="pair">
      <TextField v-model="name" label="Name" placeholder="From INQUIRY" :max-length="120" />
      <SelectField
        v-model="base"
        label="All else as in"
        :choices="[
          { value: undefined, label: 'The generic drive' },
          ...modelChoices(shelf.rows.filter(({ builtIn }) => builtIn)),
        ]"
      />
    </div>
  </ModalDialog>
</template>

<style scoped>
.pair {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--gap);
}
</style>
