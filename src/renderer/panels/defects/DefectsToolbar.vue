<script setup lang="ts">
import { ChevronDown, Dices, Eraser, FileDown, FileUp, Pencil, Plus, Replace, Trash2, Zap } from '@lucide/vue'
import { computed } from 'vue'
import type { Profile } from '../../../engine/profile/schema.ts'
import DropMenu from '../../kit/DropMenu.vue'
import { words } from '../../kit/format.ts'
import PushButton from '../../kit/PushButton.vue'
import type { MenuEntry } from '../../kit/types.ts'
import UndoButtons from '../../kit/UndoButtons.vue'
import { editorOf } from './editor.ts'
import type { Row } from './rows.ts'
import * as verbs from './verbs.ts'

const props = defineProps<{ drive: number; profile: Profile; selected: readonly Row[] }>()

const LISTS = [
  { label: 'Both lists', pList: 1, gList: 1 },
  { label: 'P list', pList: 1, gList: 0 },
  { label: 'G list', pList: 0, gList: 1 },
]

const listMenu: MenuEntry[] = [
  { label: 'Import or paste…', icon: FileUp, run: () => verbs.importList(props.drive) },
  { label: 'Export…', icon: FileDown, run: () => verbs.exportList(props.drive, props.selected) },
  'separator',
  { label: 'Seed factory defects…', icon: Dices, run: () => verbs.seedDefects(props.drive) },
  { label: 'Format with these lists…', icon: Eraser, run: () => verbs.formatUnit(props.drive) },
]

const readMenu = computed(() =>
  props.profile.defects.report.formats.flatMap((format): MenuEntry[] => [
    { heading: `${words(format)} format` },
    ...LISTS.map(({ label, ...lists }) => ({
      label,
      run: () => verbs.readDefectData(props.drive, props.profile, lists, format),
    })),
  ]),
)
</script>

<template>
  <div class="toolbar">
    <PushButton :icon="Plus" title="Add a defect to a list" @click="verbs.addDefect(drive)">Add…</PushButton>
    <PushButton :icon="Zap" title="Damage a sector, or the drive" @click="verbs.injectFault(drive)">Inject…</PushButton>
    <PushButton
      :icon="Replace"
      title="Map out the selected rows, or else the sector in hand"
      @click="verbs.reassign(drive, selected)"
      >Reassign…</PushButton
    >
    <DropMenu :entries="listMenu">
      <PushButton>Lists <ChevronDown aria-hidden="true" /></PushButton>
    </DropMenu>
    <PushButton
      kind="quiet"
      :icon="Pencil"
      label="Edit the selected row"
      :disabled="selected.length !== 1"
      @click="verbs.editRow(drive, selected[0])"
    />
    <PushButton
      kind="quiet"
      :icon="Trash2"
      label="Delete the selected rows"
      :disabled="selected.length === 0"
      @click="verbs.deleteRows(drive, selected)"
    />
    <UndoButtons :stack="editorOf(drive).history" />
    <span class="grow" />
    <DropMenu :entries="readMenu" align="end">
      <PushButton title="Send the real command. The table and the map send none."
        >READ DEFECT DATA <ChevronDown aria-hidden="true"
      /></PushButton>
    </DropMenu>
  </div>
</template>
