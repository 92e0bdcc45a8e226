<script setup lang="ts">
import { computed, ref } from 'vue'
import { z } from 'zod'
import { counted } from '../../../engine/text/wording.ts'
import type { SessionView } from '../../../shared/api/history.ts'
import { SESSION_FORMAT_NAMES, SESSION_FORMATS } from '../../../shared/session-formats.ts'
import { client } from '../../client.ts'
import JobBars from '../../frame/JobBars.vue'
import { saveFile } from '../../kit/files.ts'
import ModalDialog from '../../kit/ModalDialog.vue'
import NoticeBox from '../../kit/NoticeBox.vue'
import { remembered } from '../../kit/remembered.ts'
import SegmentedControl from '../../kit/SegmentedControl.vue'
import SelectField from '../../kit/SelectField.vue'
import { useSelection } from '../../stores/selection.ts'

const props = defineProps<{ session: SessionView; selectedOnly: boolean }>()
const selection = useSelection()
const selected = selection.rows?.session === props.session.key ? selection.rows.indexes.length : 0
const format = remembered('export-format', z.enum(SESSION_FORMAT_NAMES), 'html')
const scope = ref(props.selectedOnly && selected > 0 ? 'selected' : 'all')
const chosen = computed(() => SESSION_FORMATS[format.value])

const formats = SESSION_FORMAT_NAMES.map((value) => ({ value, label: SESSION_FORMATS[value].name }))
const scopes = [
  { value: 'all', label: `All ${counted(props.session.rows, 'row')}` },
  { value: 'selected', label: `${counted(selected, 'selected row')}`, disabled: selected === 0 },
]

async function save(): Promise<void> {
  const { name, extension } = chosen.value
  const entries = scope.value === 'selected' ? await selection.rowKeys() : undefined
  const stem = props.session.name.replace(/[^\p{L}\p{N}_-]+/gu, '-').replace(/^-|-$/g, '') || 'test-session'
  await saveFile(`${stem}.${extension}`, { name, extensions: [extension] }, (file) =>
    client.call('sessions.export', { session: props.session.key, entries, format: format.value, file }),
  )
}
</script>

<template>
  <ModalDialog :title="`Export “${session.name}”`" action="Export" :disabled="session.rows === 0" :submit="save">
    <NoticeBox v-if="session.rows === 0">Nothing has been recorded yet. Send a command first.</NoticeBox>
    <SelectField v-model="format" label="Format" :choices="formats" :hint="`${chosen.help}.`" />
    <SegmentedControl v-model="scope" label="Rows" :choices="scopes" />
    <p v-if="format === 'script' && scope === 'selected'" class="muted small">
      The script also has the steps before the selected rows, because their bytes and times depend on them.
    </p>
    <JobBars kind="session-export" owned />
  </ModalDialog>
</template>
