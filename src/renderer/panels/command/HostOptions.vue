<script setup lang="ts">
import { computed } from 'vue'
import type { Profile } from '../../../engine/profile/schema.ts'
import { summarizeMessages } from '../../../engine/scsi/decode/index.ts'
import { type Layout, pack, unpack, type Values } from '../../../engine/scsi/fields.ts'
import {
  IDENTIFY,
  messageName,
  QUEUE_TAG,
  SDTR,
  sdtrMessage,
  WDTR,
  wdtrMessage,
} from '../../../engine/scsi/messages.ts'
import type { BenchDrive } from '../../../shared/api/bench.ts'
import CheckBox from '../../kit/CheckBox.vue'
import HexField from '../../kit/HexField.vue'
import NoticeBox from '../../kit/NoticeBox.vue'
import NumberField from '../../kit/NumberField.vue'
import PushButton from '../../kit/PushButton.vue'
import SelectField from '../../kit/SelectField.vue'
import InitiatorSelect from '../../scsi/InitiatorSelect.vue'
import { useComposer, USUAL_MESSAGES } from './composer.ts'
import { findMessage, type MessageKind, TAG_MESSAGES, withMessage } from './messages.ts'

const NONE = -1
const TAGS = [
  { value: NONE, label: 'Untagged' },
  ...TAG_MESSAGES.map((value) => ({ value, label: messageName(Uint8Array.of(value)) })),
]
const WIDTHS = [
  { value: NONE, label: 'Do not negotiate' },
  ...[0, 1, 2].map((value) => ({ value, label: `Ask for ${8 << value} bits` })),
]

const props = defineProps<{ drive: BenchDrive; profile: Profile }>()
const composer = useComposer()

function valuesOf(kind: MessageKind, layout: Layout): Values | undefined {
  const message = findMessage(composer.messages, kind)
  return message && unpack(layout, message)
}

const identify = computed(() => valuesOf('identify', IDENTIFY))
const tag = computed(() => valuesOf('tag', QUEUE_TAG))
const wdtr = computed(() => valuesOf('wdtr', WDTR))
const sdtr = computed(() => valuesOf('sdtr', SDTR))

function put(kind: MessageKind, message: Uint8Array | false): void {
  composer.messages = withMessage(composer.messages, kind, message || undefined)
}

const changeIdentify = (changes: Values): void => put('identify', pack(IDENTIFY, { ...identify.value, ...changes }))
const changeTag = (changes: Values): void =>
  put('tag', changes.messageCode !== NONE && pack(QUEUE_TAG, { ...tag.value, ...changes }))
const changeSdtr = (changes: Values): void => put('sdtr', pack(SDTR, { ...sdtr.value, ...changes }))

function offerSync(on: boolean): void {
  const { fastestFactor = 50, maxOffset = 8 } = props.profile.bus.sync ?? {}
  put('sdtr', on && sdtrMessage(fastestFactor, maxOffset))
}

function reset(): void {
  composer.load({ cdb: composer.cdb, out: composer.data.source === 'hex' ? composer.data.typed : undefined })
}
</script>

<template>
  <div class="scroll padded stack options">
    <div class="row">
      <InitiatorSelect v-model="composer.initiator" :view="drive.view" :profile />
      <span class="grow" />
      <PushButton kind="quiet" title="Initiator 7, the usual IDENTIFY and no bus faults" @click="reset"
        >Reset</PushButton
      >
    </div>
    <div class="row wrap">
      <CheckBox
        label="IDENTIFY"
        :model-value="Boolean(identify)"
        @update:model-value="put('identify', $event && USUAL_MESSAGES)"
      />
      <NumberField
        label="LUN"
        label-at="left"
        width="48px"
        :max="7"
        :disabled="!identify"
        :model-value="identify?.lun ?? 0"
        @update:model-value="changeIdentify({ lun: $event })"
      />
      <CheckBox
        label="May disconnect"
        :disabled="!identify"
        :model-value="identify?.discPriv === 1"
        @update:model-value="changeIdentify({ discPriv: Number($event) })"
      />
    </div>
    <div class="pair">
      <SelectField
        label="Queue tag"
        :choices="TAGS"
        :model-value="tag?.messageCode ?? NONE"
        @update:model-value="changeTag({ messageCode: $event })"
      />
      <NumberField
        label="Tag number"
        :max="255"
        :disabled="!tag"
        :model-value="tag?.tag ?? 0"
        @update:model-value="changeTag({ tag: $event })"
      />
      <SelectField
        label="Width (WDTR)"
        :choices="WIDTHS"
        :model-value="wdtr?.widthExponent ?? NONE"
        @update:model-value="put('wdtr', $event !== NONE && wdtrMessage($event))"
      />
      <CheckBox
        class="beside"
        label="Negotiate the rate (SDTR)"
        :model-value="Boolean(sdtr)"
        @update:model-value="offerSync"
      />
      <template v-if="sdtr">
        <NumberField
          label="Period factor, in 4 ns"
          :max="255"
          :model-value="sdtr.periodFactor"
          @update:model-value="changeSdtr({ periodFactor: $event })"
        />
        <NumberField
          label="REQ/ACK offset"
          :max="255"
          :model-value="sdtr.offset"
          @update:model-value="changeSdtr({ offset: $event })"
        />
      </template>
    </div>
    <NoticeBox v-if="wdtr && sdtr" tone="warn" class="small"
      >SCSI-2 negotiates the width first and the rate afterwards. Some drives refuse both in one phase: use two
      commands.</NoticeBox
    >
    <HexField
      v-model="composer.messages"
      label="MESSAGE OUT in hex"
      :max-length="1024"
      :hint="summarizeMessages(composer.messages) || 'None: the host selects without ATN.'"
    />
    <div class="checks">
      <CheckBox v-model="composer.autosense" label="Fetch sense after CHECK CONDITION" />
      <CheckBox v-model="composer.messagesOnly" label="Send the messages alone, as for ABORT (80 06)" />
    </div>
    <p class="muted small">
      To link commands, set Link in the CDB. The next one that you send carries on the connection.
    </p>
  </div>
</template>

<style scoped>
.options {
  gap: 6px;
}
.options > * {
  max-width: 520px;
}
.pair {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 4px var(--gap);
}
.beside {
  align-self: end;
}
.checks {
  display: grid;
}
</style>
