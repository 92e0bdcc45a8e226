<script setup lang="ts">
import FactList from '../../kit/FactList.vue'
import ModalDialog from '../../kit/ModalDialog.vue'
import { KEYS_HELP } from './keys.ts'
</script>

<template>
  <ModalDialog title="Reading the bus timeline" width="520px">
    <p>
      A phase is in the lane of the device that drives the data lines. The bars under a drive's phases are its commands,
      from arbitration to their end, stacked where they overlap. A command appears once it has ended.
    </p>
    <FactList :facts="KEYS_HELP" />
  </ModalDialog>
</template>
