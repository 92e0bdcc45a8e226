<script setup lang="ts">
import { storeToRefs } from 'pinia'
import { INFORMATION_PHASES } from '../../../engine/bus/phases.ts'
import type { Attention } from '../../../engine/bus/request.ts'
import { MESSAGE, messageName } from '../../../engine/scsi/messages.ts'
import HexField from '../../kit/HexField.vue'
import NumberField from '../../kit/NumberField.vue'
import PanelSection from '../../kit/PanelSection.vue'
import PushButton from '../../kit/PushButton.vue'
import SelectField from '../../kit/SelectField.vue'
import type { Choice } from '../../kit/types.ts'
import { type BusFaults, useBusFaults } from '../../stores/bus-faults.ts'
import SwitchItem from './SwitchItem.vue'

function phaseChoices<Name extends string>(names: readonly Name[]): Choice<Name>[] {
  return names.map((value) => ({ value, label: value.replace('-', ' ').toUpperCase() }))
}

const HOST_PHASES = phaseChoices(['message-out', 'command', 'data-out'] as const)
const ANY_PHASE = phaseChoices(['selection', ...INFORMATION_PHASES] as const)
const ATTENTION_PHASES = phaseChoices(INFORMATION_PHASES.filter((phase) => phase !== 'message-out'))
const DRIVE_MESSAGES = [
  MESSAGE.disconnect,
  MESSAGE.saveDataPointer,
  MESSAGE.restorePointers,
  MESSAGE.identify,
  MESSAGE.simpleQueueTag,
  MESSAGE.commandComplete,
].map((value: number) => ({ value, label: messageName(Uint8Array.of(value)) }))

/** What each switch sets when it is turned on. */
const FIRST: Required<BusFaults> = {
  parityError: 'command',
  badParity: { phase: 'data-in', byte: 0, times: 1 },
  attention: [{ phase: 'data-in', afterBytes: 1, messages: Uint8Array.of(MESSAGE.initiatorDetectedError) }],
  reject: [MESSAGE.disconnect],
  ignoreReselections: 1,
  sdtrAnswer: 'reject',
  anonymous: true,
  extraId: 6,
}

const store = useBusFaults()
const { faults } = storeToRefs(store)
const { change } = store

function switchFor(name: keyof BusFaults): { modelValue: boolean; 'onUpdate:modelValue': (on: boolean) => void } {
  return {
    modelValue: faults.value[name] !== undefined,
    'onUpdate:modelValue': (on) => change({ [name]: on ? FIRST[name] : undefined }),
  }
}

const changeParity = (changes: Partial<BusFaults['badParity']>): void =>
  change({ badParity: { ...FIRST.badParity, ...faults.value.badParity, ...changes } })
const changeAttention = (changes: Partial<Attention>): void =>
  change({ attention: [{ ...(faults.value.attention ?? FIRST.attention)[0], ...changes }] })
</script>

<template>
  <PanelSection title="Bus faults">
    <template #actions>
      <PushButton v-if="store.count > 0" kind="quiet" @click="faults = {}">All off</PushButton>
    </template>
    <p class="muted small">How the host misbehaves on each command from the composer.</p>

    <SwitchItem label="Bad parity in a whole phase" v-bind="switchFor('parityError')">
      <template #settings>
        <SelectField
          label="Spoilt phase"
          :choices="HOST_PHASES"
          :model-value="faults.parityError"
          @update:model-value="change({ parityError: $event })"
        />
      </template>
    </SwitchItem>

    <SwitchItem label="Bad parity on one byte" v-bind="switchFor('badParity')">
      <template #settings>
        <SelectField
          label="Phase of the byte"
          :choices="ANY_PHASE"
          :model-value="faults.badParity?.phase"
          @update:model-value="changeParity({ phase: $event })"
        />
        <NumberField
          label="Byte"
          :model-value="faults.badParity?.byte ?? 0"
          @update:model-value="changeParity({ byte: $event })"
        />
        <NumberField
          label="Tries spoilt"
          :max="1000"
          :model-value="faults.badParity?.times ?? 1"
          @update:model-value="changeParity({ times: $event })"
        />
      </template>
    </SwitchItem>

    <SwitchItem label="Raise ATN in mid-command" v-bind="switchFor('attention')">
      <template v-if="faults.attention?.length" #settings>
        <SelectField
          label="In phase"
          :choices="ATTENTION_PHASES"
          :model-value="faults.attention[0].phase"
          @update:model-value="changeAttention({ phase: $event })"
        />
        <NumberField
          label="After bytes"
          :model-value="faults.attention[0].afterBytes ?? 1"
          @update:model-value="changeAttention({ afterBytes: $event })"
        />
        <HexField
          label="Then send"
          :min-length="1"
          :max-length="1024"
          :hint="faults.attention[0].messages.length > 0 ? messageName(faults.attention[0].messages) : undefined"
          :model-value="faults.attention[0].messages"
          @update:model-value="changeAttention({ messages: $event })"
        />
      </template>
    </SwitchItem>

    <SwitchItem label="Reject a message of the drive" v-bind="switchFor('reject')">
      <template #settings>
        <SelectField
          label="Rejected message"
          :choices="DRIVE_MESSAGES"
          :model-value="faults.reject?.[0] ?? 0"
          @update:model-value="change({ reject: [$event] })"
        />
      </template>
    </SwitchItem>

    <SwitchItem label="Ignore reselection" v-bind="switchFor('ignoreReselections')">
      <template #settings>
        <NumberField
          label="Times"
          :max="1000"
          :model-value="faults.ignoreReselections ?? 1"
          @update:model-value="change({ ignoreReselections: $event })"
        />
      </template>
    </SwitchItem>

    <SwitchItem label="Reject the drive's SDTR" v-bind="switchFor('sdtrAnswer')" />
    <SwitchItem label="Select without the host's ID" v-bind="switchFor('anonymous')" />

    <SwitchItem label="Select with a third ID bit" v-bind="switchFor('extraId')">
      <template #settings>
        <NumberField
          label="Third ID"
          :max="15"
          :model-value="faults.extraId ?? 0"
          @update:model-value="change({ extraId: $event })"
        />
      </template>
    </SwitchItem>
  </PanelSection>
</template>
