<script setup lang="ts">
import { Hourglass } from '@lucide/vue'
import { computed } from 'vue'
import type { Header, Jumper } from './board.ts'

const LONGEST_LEVEL_LABEL = 4

const props = defineProps<{ header: Header }>()
const emit = defineEmits<{ move: [jumper: Jumper] }>()
const lit = defineModel<string>('lit')
/** The pins keep their pitch, so long labels are printed upright, as on a board. */
const upright = computed(() =>
  props.header.positions.some((jumper) => jumper && jumper.name.length > LONGEST_LEVEL_LABEL),
)
</script>

<template>
  <div class="header mono" role="group" :aria-label="header.name">
    <span class="silk">{{ header.name }}</span>
    <div class="positions" :class="{ upright }">
      <template v-for="(jumper, index) in header.positions" :key="index">
        <button
          v-if="jumper"
          type="button"
          class="position"
          :class="{ lit: lit === jumper.name }"
          role="switch"
          :aria-checked="jumper.fitted"
          :aria-label="`Jumper ${jumper.name}`"
          :title="jumper.effect"
          @click="emit('move', jumper)"
          @mouseenter="lit = jumper.name"
          @mouseleave="lit = undefined"
          @focus="lit = jumper.name"
          @blur="lit = undefined"
        >
          <span class="pins">
            <span v-if="jumper.fitted" class="shunt" />
            <Hourglass v-if="jumper.waiting" class="waiting" aria-hidden="true" />
          </span>
          <span class="silk"
            ><template v-for="(word, place) in jumper.name.split(/(?<=_)/)" :key="place">{{ word }}<wbr /></template
          ></span>
        </button>
        <span v-else class="position unused" title="Not used"><span class="pins" /></span>
      </template>
    </div>
  </div>
</template>

<style scoped>
/* The colours are the hardware's, so they are the same in both themes. */
.header {
  display: flex;
  flex-direction: column;
  gap: 3px;
  max-width: 100%;
}
.silk {
  color: #eef5ee;
  font-size: 10.5px;
  white-space: nowrap;
}
.positions {
  display: flex;
  flex-wrap: wrap;
  row-gap: 4px;
}
.position {
  display: flex;
  flex-direction: column;
  align-items: stretch;
  gap: 2px;
  width: 30px;
  outline-color: #fff;
}
.upright .position {
  width: 24px;
}
.upright .silk {
  align-self: center;
  max-height: 60px;
  padding: 1px;
  font-size: 9px;
  line-height: 9px;
  text-align: start;
  white-space: normal;
  writing-mode: vertical-rl;
}
.pins {
  --pin: radial-gradient(circle, #f3d580 2.5px, #8a6b1d 3.5px, transparent 4px);
  position: relative;
  height: 46px;
  border: solid #3b3f44;
  border-width: 1px 0.5px;
  background:
    var(--pin) center 3px / 20px 20px no-repeat,
    var(--pin) center 21px / 20px 20px no-repeat,
    #17191c;
}
.unused .pins {
  opacity: 0.5;
}
.shunt,
button[aria-checked='false']:hover .pins::before {
  position: absolute;
  inset: 3px calc(50% - 8px);
  border-radius: 3px;
}
.shunt {
  border: 1px solid #9cc6ff;
  background:
    linear-gradient(#e6c568, #e6c568) center / 4px 22px no-repeat,
    #2a72d8;
  box-shadow: 0 1px 3px #000;
}
button[aria-checked='false']:hover .pins::before {
  border: 1px dashed #9cc6ff;
  content: '';
}
.lit .silk {
  background: #eef5ee;
  color: #12382a;
}
.waiting {
  position: absolute;
  z-index: 1;
  top: -5px;
  right: 0;
  padding: 2px;
  border-radius: 50%;
  background: #ffcf5c;
  color: #000;
  stroke-width: 3;
}
</style>
