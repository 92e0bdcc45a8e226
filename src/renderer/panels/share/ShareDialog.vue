<script setup lang="ts">
import { Copy } from '@lucide/vue'
import { computed } from 'vue'
import { client } from '../../client.ts'
import CheckBox from '../../kit/CheckBox.vue'
import { copyText } from '../../kit/files.ts'
import ModalDialog from '../../kit/ModalDialog.vue'
import NoticeBox from '../../kit/NoticeBox.vue'
import PushButton from '../../kit/PushButton.vue'
import { useBench } from '../../stores/bench.ts'
import { useShares } from './shares.ts'

const props = defineProps<{ drive: number; name: string }>()
const bench = useBench()
const shares = useShares()
const share = computed(() => shares.of(props.drive))

function setBridge(on: boolean): Promise<unknown> {
  return client.call('share.start', { drive: props.drive, raw: !on })
}
</script>

<template>
  <ModalDialog :title="`${name} over iSCSI`" width="600px">
    <template v-if="share">
      <div class="row">
        <output class="grow mono url" aria-label="URL">{{ share.url }}</output>
        <PushButton :icon="Copy" @click="copyText(share.url, 'the URL')">Copy</PushButton>
      </div>
      <p class="muted">
        Give it to a program on this machine, such as <span class="mono">iscsi-inq</span> or
        <span class="mono">qemu-img</span>. Its commands show in History. Sharing ends when the workspace is closed.
      </p>
      <CheckBox
        label="Answer or translate what today's hosts need and this drive lacks"
        :model-value="!share.raw"
        :disabled="share.logins.length > 0"
        @update:model-value="setBridge"
      />
      <table v-if="share.logins.length > 0" class="table">
        <thead>
          <tr>
            <th>SCSI ID</th>
            <th>Host</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="login in share.logins" :key="login.initiator">
            <td>{{ login.initiator }}</td>
            <td class="mono url">{{ login.name }}</td>
          </tr>
        </tbody>
      </table>
      <p v-else class="muted">No host is logged in.</p>
      <NoticeBox v-if="bench.view.pace === 'paused'" tone="warn">The bench is paused, so hosts have to wait.</NoticeBox>
      <NoticeBox v-if="shares.notice" tone="warn">{{ shares.notice }}</NoticeBox>
    </template>
    <p v-else>The drive is no longer shared.</p>
  </ModalDialog>
</template>

<style scoped>
.url {
  overflow-wrap: anywhere;
  user-select: all;
}
</style>
