<script setup lang="ts">
import { Ellipsis, Eye, Pencil, Send } from '@lucide/vue'
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue'
import type { CommandRequest } from '../../../engine/bus/request.ts'
import { code } from '../../../engine/bytes.ts'
import { dialectOf } from '../../../engine/profile/dialect.ts'
import type { Profile } from '../../../engine/profile/schema.ts'
import { STATUS } from '../../../engine/scsi/status.ts'
import type { BenchDrive } from '../../../shared/api/bench.ts'
import type { CommandEntry } from '../../../shared/api/history.ts'
import { client } from '../../client.ts'
import AssumedMark from '../../kit/AssumedMark.vue'
import CheckBox from '../../kit/CheckBox.vue'
import { openDialog } from '../../kit/dialogs.ts'
import { focusMistake } from '../../kit/draft.ts'
import { askBeforeLeaving } from '../../kit/leaving.ts'
import DropMenu from '../../kit/DropMenu.vue'
import EmptyState from '../../kit/EmptyState.vue'
import HexView from '../../kit/HexView.vue'
import NumberField from '../../kit/NumberField.vue'
import PushButton from '../../kit/PushButton.vue'
import StatusBadge from '../../kit/StatusBadge.vue'
import type { MenuEntry, Span } from '../../kit/types.ts'
import CommandVerdict from '../../scsi/CommandVerdict.vue'
import InitiatorSelect from '../../scsi/InitiatorSelect.vue'
import ManualSection from '../../scsi/ManualSection.vue'
import { outcomeOf } from '../../scsi/outcome.ts'
import { addressOf, cdbFor, HOST_ID } from '../../scsi/requests.ts'
import { useConnection } from '../../stores/connection.ts'
import { useQuery } from '../../stores/query.ts'
import { useSender } from '../../stores/sender.ts'
import { useDrafts } from './drafts.ts'
import { modeSelect } from './mode-select.ts'
import PageTable from './PageTable.vue'
import SelectDialog from './SelectDialog.vue'

const props = defineProps<{ drive: BenchDrive; profile: Profile }>()
const connection = useConnection()
const sender = useSender()
const root = useTemplateRef('root')
const initiator = ref(HOST_ID)
const chosenCode = ref<number>()
const unlocked = ref(false)
const blockLength = ref<number>()
const lit = shallowRef<Span>()
const answer = shallowRef<CommandEntry>()

const owner = computed(() => `${props.drive.key} ${initiator.value}`)
const { data, error, refresh } = useQuery(
  () => [owner.value, connection.session?.rows, props.drive.view.stage].join(),
  async () => ({
    owner: owner.value,
    pages: await client.call('modes.pages', { drive: props.drive.key, initiator: initiator.value }),
  }),
)
const layouts = computed(() => dialectOf(props.profile).modePages)
const pages = computed(() => (data.value?.owner === owner.value ? data.value.pages : []))
const page = computed(() => pages.value.find((each) => each.code === chosenCode.value) ?? pages.value.at(0))
const layout = computed(() => page.value && layouts.value.get(page.value.code))
const specKey = computed(() => page.value?.code.toString(16).padStart(2, '0') ?? '')
const { draftOf, setDraft, edited, hasEdits, discard } = useDrafts(owner, pages)
askBeforeLeaving(hasEdits)
watch(owner, () => (answer.value = blockLength.value = undefined))

/** With no edit, the page in view is sent as it is: that is how its current values are saved. */
function build(save: boolean): CommandRequest & { cdb: Uint8Array; out: Uint8Array } {
  const chosen = edited.value.length > 0 || blockLength.value !== undefined || !page.value ? edited.value : [page.value]
  return {
    ...addressOf(props.drive.view, initiator.value),
    ...modeSelect(props.profile, { pages: chosen.map(draftOf), blockLength: blockLength.value, save }),
  }
}

async function send(save: boolean): Promise<void> {
  if (focusMistake(root.value)) return
  answer.value = await sender.send(build(save))
  await refresh()
  if (answer.value?.result.status === STATUS.good) forget()
}

function forget(): void {
  discard()
  blockLength.value = undefined
}

async function preview(): Promise<void> {
  if (!focusMistake(root.value)) await openDialog(SelectDialog, { profile: props.profile, build, send })
}

function modeSense(pageCode: number): Promise<unknown> {
  const cdb = cdbFor(props.profile, 'MODE SENSE(6)', { pageCode, allocationLength: 0xff })
  return sender.sendAndShow({ ...addressOf(props.drive.view, initiator.value), cdb })
}

const menu = computed((): MenuEntry[] => {
  const shown = page.value
  if (!shown) return []
  return [
    { label: 'Fill in the default values', run: () => setDraft(shown, shown.default) },
    { label: 'Fill in the saved values', disabled: !shown.savable, run: () => setDraft(shown, shown.saved) },
    { label: 'Discard all edits', run: forget },
  ]
})
</script>

<template>
  <div ref="root" class="panel" @keydown.enter.ctrl.prevent="send(false)" @keydown.enter.meta.prevent="send(false)">
    <div class="toolbar">
      <InitiatorSelect v-model="initiator" :view="drive.view" :profile />
      <NumberField
        v-model="blockLength"
        label="New block length"
        label-at="left"
        width="64px"
        optional
        :placeholder="String(drive.view.blockSize)"
        :max="0xffffff"
      />
      <span class="grow" />
      <PushButton :icon="Eye" :disabled="!page" @click="preview">Preview</PushButton>
      <PushButton :disabled="!page" title="MODE SELECT with SP, so that it outlasts a power cycle" @click="send(true)"
        >Send and save</PushButton
      >
      <PushButton
        kind="primary"
        :icon="Send"
        :disabled="!page"
        title="MODE SELECT with the edited pages"
        @click="send(false)"
        >Send</PushButton
      >
    </div>
    <EmptyState v-if="error || layouts.size === 0" title="No mode pages">{{
      error ?? 'This profile has none. Select another drive.'
    }}</EmptyState>
    <div v-else class="grow columns">
      <ul class="scroll pages" aria-label="Pages">
        <li v-for="each in pages" :key="each.code">
          <button
            type="button"
            class="option"
            :aria-current="each === page"
            :title="layouts.get(each.code)?.name"
            @click="chosenCode = each.code"
          >
            <span class="mono muted">{{ code(each.code) }}</span>
            <span class="grow truncate">{{ layouts.get(each.code)?.name }}</span>
            <Pencil v-if="edited.includes(each)" role="img" aria-label="edited" />
          </button>
        </li>
      </ul>
      <div v-if="page && layout" class="panel grow">
        <div class="row heading">
          <strong class="truncate">{{ layout.name }}</strong>
          <ManualSection :section="profile.modePages[specKey]?.section" :profile />
          <AssumedMark :profile :path="`modePages.${specKey}`" />
          <StatusBadge v-if="profile.modePages[specKey]?.scope === 'initiator'" tone="info">per initiator</StatusBadge>
          <StatusBadge v-if="!page.savable">not savable</StatusBadge>
          <span class="grow" />
          <CheckBox
            v-model="unlocked"
            class="small unlock"
            label="Edit fixed fields"
            title="To see how the drive refuses them"
          />
          <PushButton class="small" :icon="Send" title="Send the real command" @click="modeSense(page.code)"
            >MODE SENSE</PushButton
          >
          <DropMenu :entries="menu" align="end"
            ><PushButton kind="quiet" :icon="Ellipsis" label="More for this page"
          /></DropMenu>
        </div>
        <div class="scroll" tabindex="0" role="group" aria-label="Fields of the page">
          <PageTable
            :key="`${owner} ${page.code}`"
            v-model:lit="lit"
            :page
            :layout
            :unlocked
            :model-value="draftOf(page)"
            @update:model-value="setDraft(page, $event)"
          />
        </div>
        <div v-if="answer" class="stack below" role="status">
          <p class="row">
            <StatusBadge :tone="outcomeOf(answer.result).tone">{{ outcomeOf(answer.result).text }}</StatusBadge>
            #{{ answer.number }} {{ answer.title }}
            <span v-if="answer.result.status !== STATUS.good" class="muted">Your edits are kept.</span>
          </p>
          <CommandVerdict :entry="answer" />
        </div>
        <div class="below bytes">
          <HexView label="The new page in hex" hex-only :bytes="draftOf(page)" :lit :max-rows="2" />
        </div>
      </div>
    </div>
  </div>
</template>

<style scoped>
.columns {
  display: flex;
}
.pages {
  flex: 0 0 clamp(150px, 26%, 260px);
  padding: 4px;
  border-right: 1px solid var(--line);
}
.pages button {
  gap: 6px;
  width: 100%;
  padding: 0 5px;
  text-align: left;
}
.pages button:hover {
  background: var(--hover);
}
.pages button:focus-visible {
  outline: 2px solid var(--accent);
}
.pages button[aria-current='true'] {
  background: var(--accent-soft);
  box-shadow: inset 2px 0 var(--accent);
}
.heading {
  flex: none;
  padding: 3px 4px 3px var(--gap);
  border-bottom: 1px solid var(--line);
}
.unlock {
  flex: none;
}
.below {
  flex: none;
  gap: 4px;
  max-height: 45%;
  padding: 4px var(--gap);
  overflow: auto;
  border-top: 1px solid var(--line);
}
.bytes {
  padding: 2px 0;
  background: var(--raised);
}
</style>
