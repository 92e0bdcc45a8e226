<script setup lang="ts">
import { FlaskConical } from '@lucide/vue'
import { useScriptDocument } from './document.ts'
import { useScriptLibrary } from './library.ts'

const library = useScriptLibrary()
</script>

<template>
  <nav class="experiments" aria-label="Guided experiments">
    <h3 class="caption">Guided experiments</h3>
    <ul>
      <li v-for="{ path, title } in library.experiments" :key="path">
        <button type="button" class="option" @click="useScriptDocument().openShipped(path)">
          <FlaskConical aria-hidden="true" />
          {{ title }}
        </button>
      </li>
    </ul>
  </nav>
</template>

<style scoped>
.experiments {
  flex: none;
  margin: 0 auto auto;
  padding: 0 var(--gap) var(--gap);
}

.caption {
  padding: 0 var(--gap) 4px;
}

.option {
  width: 100%;
  color: var(--accent);
  text-align: left;
}

.option:hover {
  background: var(--hover);
}

.option:focus-visible {
  outline: 2px solid var(--accent);
}
</style>
