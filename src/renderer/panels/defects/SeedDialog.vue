<script setup lang="ts">
import { ref } from 'vue'
import { InputError } from '../../../engine/errors.ts'
import { MAX_DEFECTS } from '../../../engine/profile/medium-schema.ts'
import { client } from '../../client.ts'
import CheckBox from '../../kit/CheckBox.vue'
import ModalDialog from '../../kit/ModalDialog.vue'
import NumberField from '../../kit/NumberField.vue'
import { editorOf } from './editor.ts'

const props = defineProps<{ drive: number }>()
const seed = ref(1)
const count = ref<number>()
const damaged = ref(true)

async function submit(): Promise<void> {
  const defects = await client.call('defects.seed', { drive: props.drive, seed: seed.value, count: count.value })
  const add = defects.map((defect) => ({ list: 'primary' as const, defect, damaged: damaged.value }))
  const added = await editorOf(props.drive).edit('Seed factory defects', { add })
  if (added === 0)
    throw new InputError('That seed gives no defect that the P list lacks. Try another, or ask for more.')
}
</script>

<template>
  <ModalDialog title="Seed factory defects" action="Add to the P list" :submit>
    <div class="form-grid">
      <NumberField v-model="count" label="Defects" :min="1" :max="MAX_DEFECTS" optional placeholder="typical" />
      <NumberField v-model="seed" label="Seed" hint="The same seed gives the same places" />
    </div>
    <CheckBox v-model="damaged" label="Damage the surface there too, so that a format with DPRY shows them" />
    <p class="muted">They stay pending until you apply them as a factory edit.</p>
  </ModalDialog>
</template>
