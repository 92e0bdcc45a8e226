<script setup lang="ts">
import { ChevronLeft, ChevronRight, FileDown, FileUp, Send } from '@lucide/vue'
import { computed, shallowRef } from 'vue'
import { sameBytes } from '../../../engine/bytes.ts'
import { dialectOf } from '../../../engine/profile/dialect.ts'
import type { Profile } from '../../../engine/profile/schema.ts'
import { counted } from '../../../engine/text/wording.ts'
import type { BenchDrive } from '../../../shared/api/bench.ts'
import type { Place } from '../../../shared/api/defects.ts'
import type { CommandEntry } from '../../../shared/api/history.ts'
import type { SectorContent, SectorView } from '../../../shared/api/media.ts'
import { client } from '../../client.ts'
import { openDialog } from '../../kit/dialogs.ts'
import { askBeforeLeaving } from '../../kit/leaving.ts'
import NoticeBox from '../../kit/NoticeBox.vue'
import PanelSection from '../../kit/PanelSection.vue'
import PushButton from '../../kit/PushButton.vue'
import UndoButtons from '../../kit/UndoButtons.vue'
import { cdbFor } from '../../scsi/requests.ts'
import { useBench } from '../../stores/bench.ts'
import { useQuery } from '../../stores/query.ts'
import { sendAsHost } from '../defects/host.ts'
import { placeInHand } from '../defects/per-drive.ts'
import SectorBar from '../defects/SectorBar.vue'
import BitFlipper from './BitFlipper.vue'
import ExportImageDialog from './ExportImageDialog.vue'
import ImportImageDialog from './ImportImageDialog.vue'
import ReadAnswer from './ReadAnswer.vue'
import { sameContent, sectorEditorOf } from './sector-editor.ts'
import SectorBytes, { type Cursor } from './SectorBytes.vue'
import { powerOf, verdictOf } from './verdict.ts'

const props = defineProps<{ drive: BenchDrive; profile: Profile }>()

const key = computed(() => props.drive.key)
const editor = computed(() => sectorEditorOf(key.value))
const place = computed(() => placeInHand(key.value).value)
const cursor = shallowRef<Cursor>({ field: 'data', byte: 0 })
const answer = shallowRef<{ drive: number; block: number; entry: CommandEntry }>()

askBeforeLeaving(() => useBench().drives.some((drive) => sectorEditorOf(drive.key).hasDrafts))

// Any event of the bench may have written the sector.
const fetched = useQuery(
  () => [props.drive, place.value],
  async () => {
    const drive = key.value
    return { drive, sector: await client.call('media.sector', { drive, place: place.value }) }
  },
)
const found = computed(() => (fetched.data.value?.drive === key.value ? fetched.data.value.sector : undefined))
const sector = computed(() => (fetched.error.value ? undefined : found.value))
const content = computed(() => sector.value && editor.value.contentOf(sector.value))
const edited = computed(() =>
  Boolean(sector.value && content.value && !sameContent(content.value, sector.value.stored)),
)

const decoded = useQuery(
  () => [sector.value, content.value],
  async () => {
    const [drive, index, asked] = [key.value, sector.value?.trace.index, content.value]
    if (index === undefined || !asked) return undefined
    return { drive, index, asked, ...(await client.call('media.decode', { drive, index, content: asked })) }
  },
)
const decoding = computed(() => {
  const { value } = decoded.data
  const fits = value?.asked.data.length === content.value?.data.length
  return fits && value?.drive === key.value && value.index === sector.value?.trace.index ? value : undefined
})
const verdict = computed(() => decoding.value && verdictOf(decoding.value))
const block = computed(() => sector.value?.trace.block)

function goTo(next: Place): void {
  placeInHand(key.value).value = next
}

/** By block where the user is going by block, through each of its sectors. Otherwise by physical sector. */
async function step({ trace }: SectorView, way: 1 | -1): Promise<void> {
  const { index, parts } = trace
  const part = parts.indexOf(index) + way
  if (part >= 0 && part < parts.length) return goTo({ index: parts[part] })
  const byBlock = trace.block !== undefined && ('block' in place.value || parts.length > 1)
  const next = byBlock ? { block: Math.max((trace.block ?? 0) + way, 0) } : { index: Math.max(index + way, 0) }
  await client.call('defects.trace', { drive: key.value, place: next })
  goTo(next)
}

function change(title: string, part: Partial<SectorContent>): void {
  if (sector.value && content.value) editor.value.change(title, sector.value, { ...content.value, ...part })
}

async function recompute({ trace }: SectorView, present: SectorContent): Promise<void> {
  const { properCheck } = await client.call('media.decode', { drive: key.value, index: trace.index, content: present })
  change('Recompute the check bytes', { check: properCheck, unreadable: undefined })
}

async function write(): Promise<void> {
  if (sector.value && edited.value) await editor.value.write(sector.value)
  await fetched.refresh()
}

async function read(lba: number): Promise<void> {
  const { profile } = props
  const drive = key.value
  await write()
  const name = dialectOf(profile).commands.byName.has('READ(10)') ? 'READ(10)' : 'READ(6)'
  answer.value = {
    drive,
    block: lba,
    entry: await sendAsHost(drive, { cdb: cdbFor(profile, name, { lba, blocks: 1 }) }),
  }
}

async function onKey(event: KeyboardEvent): Promise<void> {
  if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return editor.value.history.onKey(event)
  event.preventDefault()
  await (block.value === undefined ? write() : read(block.value))
}
</script>

<template>
  <div class="panel" @keydown="onKey">
    <div class="toolbar">
      <PushButton
        kind="primary"
        :icon="Send"
        :title="block === undefined ? 'No block lies on this sector' : 'Send a real READ for this block'"
        :disabled="block === undefined"
        @click="block !== undefined && read(block)"
        >{{ edited ? 'Write and READ' : 'Send READ' }}</PushButton
      >
      <PushButton title="Put the edit on the medium, past the bus" :disabled="!edited" @click="write">Write</PushButton>
      <PushButton :disabled="!edited" @click="change('Revert', { unreadable: undefined, ...sector?.stored })"
        >Revert</PushButton
      >
      <UndoButtons :stack="editor.history" />
      <span class="grow" />
      <PushButton :icon="FileUp" @click="openDialog(ImportImageDialog, { drive: key })">Import image…</PushButton>
      <PushButton :icon="FileDown" @click="openDialog(ExportImageDialog, { drive: key })">Export image…</PushButton>
    </div>
    <SectorBar
      class="sector"
      :model-value="place"
      :trace="found?.trace"
      :error="fetched.error.value"
      @update:model-value="goTo"
    >
      <span class="row steps">
        <PushButton kind="quiet" :icon="ChevronLeft" label="Previous sector" @click="found && step(found, -1)" />
        <PushButton kind="quiet" :icon="ChevronRight" label="Next sector" @click="found && step(found, 1)" />
      </span>
    </SectorBar>
    <div v-if="sector && content" class="body grow">
      <SectorBytes
        v-model:cursor="cursor"
        :sector
        :content
        :read="decoding?.read"
        @edit="(field, bytes) => change('Edit bytes', { [field]: bytes })"
      />
      <div class="side stack padded" role="group" aria-label="Decoder and bits">
        <NoticeBox v-if="drive.view.dataPath.dirtyBlocks > 0" tone="warn"
          >The write cache holds {{ counted(drive.view.dataPath.dirtyBlocks, 'block') }} that the medium
          lacks.</NoticeBox
        >
        <BitFlipper
          :title="`Stored ${cursor.field} byte at the cursor`"
          :bytes="content[cursor.field]"
          :byte="cursor.byte"
          @edit="(title, bytes) => change(title, { [cursor.field]: bytes })"
        />
        <PanelSection title="Decoder">
          <NoticeBox v-if="verdict" :tone="verdict.tone" role="status" aria-label="What the decoder makes of it">
            <strong>{{ verdict.title }}.</strong> {{ verdict.text }}
          </NoticeBox>
          <p class="small muted">{{ powerOf(profile.ecc, decoding?.spanBits) }}</p>
          <div v-if="decoding && (content.unreadable || !sameBytes(decoding.properCheck, content.check))">
            <PushButton title="Make this good data, as an ordinary write would" @click="recompute(sector, content)"
              >Recompute the check bytes</PushButton
            >
          </div>
        </PanelSection>
        <ReadAnswer v-if="answer?.drive === key && answer.block === block" :entry="answer.entry" />
      </div>
    </div>
  </div>
</template>

<style scoped>
.sector {
  border-bottom: 1px solid var(--line);
}
.steps {
  gap: 0;
}
.body {
  display: flex;
}
.side {
  flex: none;
  width: clamp(270px, 100% - 560px, 560px);
  overflow: auto;
  border-left: 1px solid var(--line);
}
</style>
