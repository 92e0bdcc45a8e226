<script setup lang="ts">
import { computed } from 'vue'
import { STATUS } from '../../engine/scsi/status.ts'
import { counted } from '../../engine/text/wording.ts'
import type { CommandEntry } from '../../shared/api/history.ts'
import NoticeBox from '../kit/NoticeBox.vue'
import { profileOf } from '../stores/profiles.ts'
import { outcomeOf } from './outcome.ts'
import SenseReport from './SenseReport.vue'

/** Whatever needs explaining about how a command ended. For a plain GOOD it shows nothing. */
const props = defineProps<{ entry: CommandEntry }>()

const remarks = computed(() => {
  const { result, bridge } = props.entry
  return [
    !result.reason && outcomeOf(result).meaning,
    result.status === STATUS.checkCondition &&
      !result.sense &&
      'The sense was not fetched. It waits in the drive: see the Sense inspector.',
    result.dataOutPadded > 0 &&
      `The drive asked for more DATA OUT than was given, and got ${counted(result.dataOutPadded, 'zero byte')}.`,
    bridge && `iSCSI gateway: ${bridge}`,
  ].filter((remark) => typeof remark === 'string')
})
</script>

<template>
  <SenseReport
    v-if="entry.result.sense?.length || entry.result.reason"
    :sense="entry.result.sense"
    :reason="entry.result.reason"
    :cdb="entry.request.cdb"
    :out="entry.request.out"
    :profile="profileOf(entry.drive)"
  />
  <NoticeBox v-for="remark in remarks" :key="remark" tone="neutral">{{ remark }}</NoticeBox>
  <NoticeBox v-for="failure in entry.verdict?.failures" :key="failure" tone="bad"
    >{{ entry.verdict?.script }}: {{ failure }}</NoticeBox
  >
</template>
