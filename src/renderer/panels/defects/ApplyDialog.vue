<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue'
import { InputError } from '../../../engine/errors.ts'
import type { Changes, FormatChoices, Method, Plan } from '../../../shared/api/defects.ts'
import { client } from '../../client.ts'
import CheckBox from '../../kit/CheckBox.vue'
import { durationText } from '../../kit/format.ts'
import LossList from '../../kit/LossList.vue'
import ModalDialog from '../../kit/ModalDialog.vue'
import NoticeBox from '../../kit/NoticeBox.vue'
import SegmentedControl from '../../kit/SegmentedControl.vue'
import { reportError, toast } from '../../kit/toasts.ts'
import type { Choice } from '../../kit/types.ts'
import { addressOf } from '../../scsi/requests.ts'
import { useLayout } from '../../stores/layout.ts'
import { dialectFor, profileOf } from '../../stores/profiles.ts'
import { useQuery } from '../../stores/query.ts'
import { useComposer } from '../command/composer.ts'
import { covered, sendAll, unpaced } from './apply.ts'
import { editorOf } from './editor.ts'
import FormatOptions from './FormatOptions.vue'
import { type Bytes, driveNow, showAnswer, snapshotBefore } from './host.ts'
import PlannedCommand from './PlannedCommand.vue'

const props = defineProps<{ drive: number; title: string; changes: Changes; start: Method }>()
const emit = defineEmits<{ close: [] }>()

const METHODS = {
  reassign: { label: 'REASSIGN BLOCKS', about: 'Moves each block to a spare. All other blocks keep their data.' },
  format: { label: 'FORMAT UNIT', about: 'Lays out every block afresh around the defects.' },
  factory: { label: 'Factory edit', about: 'Rewrites both lists past the bus, and formats in no time.' },
}
const CHOICES = Object.entries(METHODS).map(([value, { label }]) => ({ value, label })) as Choice<Method>[]

const subject = driveNow(props.drive)
const editor = editorOf(props.drive)
const method = ref(props.start)
const choices = shallowRef<FormatChoices>({ switches: {} })
const snapshot = ref(props.start !== 'reassign')
const hurry = ref(true)

const asked = computed(() => ({ method: method.value, choices: choices.value, stamp: editor.surface.value?.stamp }))
const { data, error } = useQuery(
  () => asked.value,
  async () => {
    const { drive, changes } = props
    const question = asked.value
    return {
      question,
      plan: await client.call('defects.plan', { drive, changes, method: question.method, choices: question.choices }),
    }
  },
)
const plan = computed(() => data.value?.plan)
/** The plan on show is the one that is carried out, so it must be the plan for what is chosen. */
const ready = computed(() => data.value?.question === asked.value && !plan.value?.obstacle)

function choose(next: Method): void {
  method.value = next
  snapshot.value = next !== 'reassign'
}

async function send(shown: Plan, name: string): Promise<void> {
  const work = (): ReturnType<typeof sendAll> => sendAll(props.drive, shown)
  const refused = await (shown.format && hurry.value ? unpaced(work) : work())
  if (refused) return showAnswer(refused)
  await editor.applied(covered(props.changes, shown))
  toast(`${name} ended in GOOD on ${subject.name}`)
}

async function submit(): Promise<void> {
  const { drive, changes } = props
  const shown = plan.value
  if (!shown || !ready.value) throw new InputError('The drive has changed. Look at the command again.')
  const { label } = METHODS[method.value]
  const isEdit = method.value === 'factory'
  if (snapshot.value) await snapshotBefore(drive, isEdit ? 'a factory edit' : label)
  // A command runs at the bench's pace, for minutes or until a pause ends, so the dialog does not wait for it.
  if (!isEdit) return void send(shown, label).catch(reportError)
  await client.call('defects.factoryEdit', { drive, changes })
  await editor.applied(changes)
  toast(`The lists of ${subject.name} have been rewritten`)
}

function compose(bytes: Bytes): void {
  useComposer().load({ ...addressOf(driveNow(props.drive).view), ...bytes })
  useLayout().show('command')
  emit('close')
}
</script>

<template>
  <ModalDialog
    :title
    width="780px"
    :action="method === 'factory' ? 'Make the factory edit' : `Send ${METHODS[method].label}`"
    :danger="Boolean(plan?.loses.length)"
    :disabled="!ready"
    :submit
    @close="emit('close')"
  >
    <div class="row wrap">
      <SegmentedControl :model-value="method" label="Apply by" :choices="CHOICES" @update:model-value="choose" />
      <span class="muted">{{ METHODS[method].about }}</span>
    </div>
    <NoticeBox v-if="error" tone="bad">{{ error }}</NoticeBox>
    <template v-else-if="plan">
      <FormatOptions
        v-if="plan.format"
        v-model="choices"
        :planned="plan.format"
        :list-formats="profileOf(subject)?.defects.format.listFormats ?? []"
      />
      <NoticeBox v-if="plan.obstacle" tone="bad">{{ plan.obstacle }}</NoticeBox>
      <template v-else>
        <PlannedCommand
          v-if="plan.commands.length > 0"
          :commands="plan.commands"
          :dialect="dialectFor(subject)"
          @compose="compose"
        />
        <p role="status">{{ plan.notes.join(' ') }}</p>
        <LossList v-if="plan.loses.length > 0" :loses="plan.loses" />
        <NoticeBox v-else tone="good">No data will be lost.</NoticeBox>
      </template>
    </template>
    <template #footer>
      <CheckBox v-model="snapshot" class="snapshot" label="Take a snapshot first" />
      <CheckBox
        v-if="plan?.format"
        v-model="hurry"
        :label="`Skip the wait of ${durationText(plan.format.durationNs)}`"
      />
    </template>
  </ModalDialog>
</template>

<style scoped>
.snapshot {
  margin-right: var(--gap);
}
</style>
