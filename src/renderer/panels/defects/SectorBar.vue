<script setup lang="ts">
import { computed } from 'vue'
import type { Place, Trace } from '../../../shared/api/defects.ts'
import { sentence } from '../../kit/format.ts'
import NumberField from '../../kit/NumberField.vue'
import { faultText } from './faults.ts'
import { placeText } from './rows.ts'

/** One sector under all its addresses. Typing any of them finds the others. */
const props = defineProps<{ trace?: Trace; error?: string }>()
const place = defineModel<Place>({ required: true })

type Part = 'block' | 'cylinder' | 'head' | 'sector' | 'bytesFromIndex'
const FIELDS: readonly { part: Part; label: string; width: string }[] = [
  { part: 'block', label: 'Block', width: '86px' },
  { part: 'cylinder', label: 'Cylinder', width: '52px' },
  { part: 'head', label: 'Head', width: '38px' },
  { part: 'sector', label: 'Sector', width: '44px' },
  { part: 'bytesFromIndex', label: 'Bytes from index', width: '58px' },
]

// What was typed stays as it is, though the sector may begin at another byte.
const shown = computed((): Partial<Record<Part, number>> => ({ ...props.trace, ...place.value }))

function enter(part: Part, value: number | undefined): void {
  if (value === undefined) return
  const { cylinder = 0, head = 0, sector = 0 } = shown.value
  if (part === 'block') place.value = { block: value }
  else if (part === 'bytesFromIndex') place.value = { cylinder, head, bytesFromIndex: value }
  else place.value = { cylinder, head, sector, [part]: value }
}

function purposeOf({ index, area, block, parts, movedFrom, movedAway, mappedOut }: Trace): string {
  if (movedAway) return `Mapped out: block ${movedAway.block} has moved to ${placeText(movedAway.to)}`
  if (mappedOut) return 'Mapped out'
  if (block === undefined) return { data: 'In no block', spare: 'An unused spare', reserved: 'A reserved area' }[area]
  const what =
    parts.length > 1 ? `part ${parts.indexOf(index) + 1} of ${parts.length} of block ${block}` : `block ${block}`
  if (movedFrom) return `A spare that holds ${what}, moved from ${placeText(movedFrom)}`
  return area === 'spare' ? `A spare that ${what} has slipped into` : `Holds ${what}`
}

const story = computed(() => props.trace && `Zone ${props.trace.zone}. ${purposeOf(props.trace)}.`)
</script>

<template>
  <div class="bar" role="group" aria-label="The sector in hand">
    <div class="row wrap">
      <NumberField
        v-for="{ part, label, width } in FIELDS"
        :key="part"
        :model-value="shown[part]"
        :label
        :width
        label-at="left"
        optional
        placeholder="none"
        @update:model-value="enter(part, $event)"
      />
      <span class="grow" />
      <slot />
    </div>
    <p class="small" role="status">
      <span v-if="error" class="toned" data-tone="bad">{{ sentence(error) }}</span>
      <template v-else>
        <span class="muted">{{ story }}</span>
        <span v-if="trace?.faults.length" class="toned" data-tone="bad">
          Damage: {{ trace.faults.map(faultText).join('; ') }}.</span
        >
      </template>
    </p>
  </div>
</template>

<style scoped>
.bar {
  flex: none;
  padding: 5px var(--gap) 3px;
}
.row {
  gap: 4px 10px;
}
p {
  min-height: 16px;
  margin-top: 3px;
}
</style>
