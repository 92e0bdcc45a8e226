<script setup lang="ts">
defineProps<{ label: string; columns: readonly string[]; rows: readonly (readonly string[])[]; mono?: boolean }>()
</script>

<template>
  <div class="scroll" tabindex="0" role="group" :aria-label="label">
    <table class="table">
      <thead>
        <tr>
          <th v-for="(column, index) in columns" :key="index" scope="col">{{ column }}</th>
        </tr>
      </thead>
      <tbody :class="{ mono }">
        <tr v-for="(row, index) in rows" :key="index">
          <td v-for="(cell, column) in row" :key="column" :class="{ long: cell.length > 24 }">{{ cell }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
td {
  vertical-align: top;
  white-space: pre-line;
}

.long {
  min-width: 140px;
  overflow-wrap: anywhere;
}
</style>
