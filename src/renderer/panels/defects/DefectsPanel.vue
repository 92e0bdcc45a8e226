<script setup lang="ts">
import { Binary, Disc3 } from '@lucide/vue'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Profile } from '../../../engine/profile/schema.ts'
import type { BenchDrive } from '../../../shared/api/bench.ts'
import type { Place } from '../../../shared/api/defects.ts'
import { client } from '../../client.ts'
import CheckBox from '../../kit/CheckBox.vue'
import EmptyState from '../../kit/EmptyState.vue'
import { grouped } from '../../kit/format.ts'
import NoticeBox from '../../kit/NoticeBox.vue'
import PushButton from '../../kit/PushButton.vue'
import SegmentedControl from '../../kit/SegmentedControl.vue'
import SplitPanes from '../../kit/SplitPanes.vue'
import { isTyping } from '../../kit/undo.ts'
import { useLayout } from '../../stores/layout.ts'
import { useQuery } from '../../stores/query.ts'
import DefectsToolbar from './DefectsToolbar.vue'
import DefectTable from './DefectTable.vue'
import { editorOf } from './editor.ts'
import ListFooter from './ListFooter.vue'
import MapPane from './map/MapPane.vue'
import { placeInHand } from './per-drive.ts'
import { type Kind, placeOf, type Row } from './rows.ts'
import SectorBar from './SectorBar.vue'
import * as verbs from './verbs.ts'

const props = defineProps<{ drive: BenchDrive; profile: Profile }>()

/** In per cent. The table needs a fixed width, and the map can use all the rest. */
const LIST_SHARE = innerWidth < 1600 ? 60 : 48
const PANES = [
  { slot: 'list', size: LIST_SHARE, min: 25 },
  { slot: 'map', size: 100 - LIST_SHARE, min: 25 },
]
const FILTERS = { all: 'All', primary: 'P', grown: 'G', damage: 'Damage' }

const key = computed(() => props.drive.key)
const editor = computed(() => editorOf(key.value))
const surface = computed(() => editor.value.surface.value)
const place = computed(() => placeInHand(key.value).value)
const filter = ref<Kind | 'all'>('all')
const withMappedOut = ref(false)
const selectedIds = shallowRef<ReadonlySet<string>>(new Set())

// Any event of the bench may have changed the surface, and asking is cheap when it has not.
const { error } = useQuery(
  () => props.drive,
  () => editor.value.refresh(),
)
const traced = useQuery(
  () => [place.value, surface.value],
  async () => {
    const drive = key.value
    return { drive, trace: await client.call('defects.trace', { drive, place: place.value }) }
  },
)
const trace = computed(() => (traced.data.value?.drive === key.value ? traced.data.value.trace : undefined))

/** Damage that the drive has mapped out is in a list as well, and would show twice. */
const visible = computed(() =>
  editor.value.rows.value.filter(
    (row) => !(row.fault && row.mappedOut) || (withMappedOut.value && filter.value === 'damage'),
  ),
)
const rowsOf = (kind: Kind | 'all'): Row[] => visible.value.filter((row) => kind === 'all' || row.kind === kind)
const rows = computed(() => rowsOf(filter.value))
const filters = computed(() =>
  (['all', 'primary', 'grown', 'damage'] as const).map((value) => {
    return { value, label: `${FILTERS[value]} ${grouped(rowsOf(value).length)}` }
  }),
)
const selected = computed(() => rows.value.filter(({ id }) => selectedIds.value.has(id)))

watch(key, () => (selectedIds.value = new Set()))
// A selection that is not where the user is looking would be reassigned or deleted by mistake.
watch(place, () => (selectedIds.value = new Set()), { flush: 'sync' })

function goTo(next: Place): void {
  placeInHand(key.value).value = next
}

function select(ids: ReadonlySet<string>): void {
  const only = ids.size === 1 ? rows.value.find(({ id }) => ids.has(id)) : undefined
  if (only) goTo(placeOf(only))
  selectedIds.value = ids
}

async function paste(event: ClipboardEvent): Promise<void> {
  const pasted = event.clipboardData?.getData('text')
  if (pasted && !isTyping(event)) await verbs.importList(key.value, { pasted })
}
</script>

<template>
  <div class="panel" @keydown="editor.history.onKey($event)" @paste="paste">
    <DefectsToolbar :drive="key" :profile :selected />
    <NoticeBox v-if="error" tone="bad">{{ error }}</NoticeBox>
    <SplitPanes name="defects" direction="horizontal" :panes="PANES">
      <template #list>
        <div v-if="surface" class="panel">
          <div class="toolbar">
            <SegmentedControl v-model="filter" label="Show" :choices="filters" />
            <CheckBox v-if="filter === 'damage'" v-model="withMappedOut" label="Mapped out too" />
          </div>
          <DefectTable
            v-if="rows.length > 0"
            :rows
            :raw-sector-bytes="surface.rawSectorBytes"
            :selected="selectedIds"
            @update:selected="select"
            @edit="verbs.editRow(key, $event)"
            @remove="verbs.deleteRows(key, selected)"
          />
          <EmptyState v-else :icon="Disc3" :title="visible.length > 0 ? 'None of this kind' : 'No defects'">
            Inject a fault and read the block, import the list from a real drive, or give this one factory defects.
            <template #actions>
              <PushButton @click="verbs.importList(key)">Import or paste…</PushButton>
              <PushButton @click="verbs.seedDefects(key)">Seed factory defects…</PushButton>
            </template>
          </EmptyState>
          <ListFooter :drive="key" :surface :format-progress="drive.view.formatProgress" />
        </div>
      </template>
      <template #map>
        <MapPane
          v-if="surface"
          :key
          :surface
          :geometry="profile.geometry"
          :rows
          :selected
          :place
          :trace
          :heads="drive.view.stage === 'ready' ? drive.view.dataPath : undefined"
          @go="goTo"
          @select="select(new Set([$event.id]))"
        />
      </template>
    </SplitPanes>
    <SectorBar class="sector" :model-value="place" :trace :error="traced.error.value" @update:model-value="goTo">
      <PushButton kind="quiet" :icon="Binary" label="Show its bytes in Media" @click="useLayout().show('media')" />
    </SectorBar>
  </div>
</template>

<style scoped>
.sector {
  border-top: 1px solid var(--line);
}
</style>
