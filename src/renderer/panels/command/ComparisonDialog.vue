<script setup lang="ts">
import { Send } from '@lucide/vue'
import { computed, ref, shallowRef } from 'vue'
import type { CommandRequest } from '../../../engine/bus/request.ts'
import { summarizeCommand } from '../../../engine/scsi/decode/index.ts'
import type { CommandEntry } from '../../../shared/api/history.ts'
import CheckBox from '../../kit/CheckBox.vue'
import { durationText } from '../../kit/format.ts'
import ModalDialog from '../../kit/ModalDialog.vue'
import PushButton from '../../kit/PushButton.vue'
import { dialectFor } from '../../stores/profiles.ts'
import { useSender } from '../../stores/sender.ts'
import { compareAnswers } from './comparison.ts'

const props = defineProps<{ request: Omit<CommandRequest, 'target'>; entries: CommandEntry[] }>()
const sender = useSender()
const latest = shallowRef(props.entries)
const onlyDifferences = ref(props.entries.length > 1)

const all = computed(() => compareAnswers(latest.value.map((entry) => ({ entry, dialect: dialectFor(entry.drive) }))))
/** The first group, how each command ended, is always shown whole. */
const groups = computed(() =>
  all.value
    .map(({ title, rows }, index) => ({
      title,
      rows: rows.filter(({ differs }) => differs || !onlyDifferences.value || index === 0),
    }))
    .filter(({ rows }) => rows.length > 0),
)
const differences = computed(() => all.value.flatMap(({ rows }) => rows).filter(({ differs }) => differs).length)

async function sendAgain(): Promise<void> {
  latest.value = (await sender.sendToAll(props.request)) ?? latest.value
}
</script>

<template>
  <ModalDialog
    :title="`${request.cdb ? summarizeCommand(request.cdb) : 'Messages alone'}, to every drive`"
    :width="`${240 + latest.length * 230}px`"
  >
    <div class="scroll answers" tabindex="0" role="group" aria-label="The answers side by side">
      <table class="table">
        <thead>
          <tr>
            <th>Field</th>
            <th v-for="{ key, request: sent, drive, result } in latest" :key>
              <span class="drive">{{ drive?.name }}</span>
              ID {{ sent.target }} · {{ durationText(result.endNs - result.startNs) }}
            </th>
          </tr>
        </thead>
        <tbody v-for="(group, place) in groups" :key="place">
          <tr>
            <th class="caption group" scope="rowgroup" :colspan="latest.length + 1">{{ group.title }}</th>
          </tr>
          <tr v-for="(row, index) in group.rows" :key="index" :class="{ differs: row.differs && !onlyDifferences }">
            <th scope="row">
              <span class="sign">{{ row.differs ? '≠' : '' }}</span>{{ row.name }}
            </th>
            <td v-for="(value, column) in row.values" :key="column" class="mono">{{ value ?? '–' }}</td>
          </tr>
        </tbody>
      </table>
    </div>
    <template #footer>
      <PushButton :icon="Send" :disabled="sender.pending > 0" @click="sendAgain">Send again</PushButton>
      <CheckBox v-model="onlyDifferences" :label="`Only differences (${differences})`" />
    </template>
  </ModalDialog>
</template>

<style scoped>
.answers {
  flex: none;
  max-height: calc(84vh - 106px);
}
.drive {
  display: block;
  color: var(--text);
  font-size: var(--text-size);
  white-space: normal;
}
.table .group {
  padding-top: var(--gap);
  font-weight: 600;
}
th[scope='row'] {
  min-width: 170px;
  padding-left: 20px;
}
td {
  min-width: 150px;
  overflow-wrap: anywhere;
  white-space: pre-wrap;
}
tbody :is(th, td) {
  vertical-align: baseline;
}
.sign {
  float: left;
  margin-left: -14px;
  color: var(--warn);
  font-weight: 700;
}
.differs {
  background: color-mix(in srgb, var(--warn-soft) 55%, transparent);
}
</style>
