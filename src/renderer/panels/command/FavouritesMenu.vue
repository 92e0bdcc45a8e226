<script setup lang="ts">
import { Star, Trash2 } from '@lucide/vue'
import { computed, shallowRef } from 'vue'
import { summarizeCommand } from '../../../engine/scsi/decode/index.ts'
import type { Favourite } from '../../../shared/api/command.ts'
import { client } from '../../client.ts'
import { promptText } from '../../kit/dialogs.ts'
import DropMenu from '../../kit/DropMenu.vue'
import PushButton from '../../kit/PushButton.vue'
import { toast } from '../../kit/toasts.ts'
import type { MenuEntry } from '../../kit/types.ts'
import { useComposer } from './composer.ts'

const LONGEST_NAME = 120

const composer = useComposer()
const favourites = shallowRef<Favourite[]>([])

async function fetchFavourites(): Promise<void> {
  favourites.value = await client.call('command.favourites')
}

function keep(): Promise<void> {
  return promptText({
    title: 'Keep as a favourite',
    label: 'Name',
    initial: summarizeCommand(composer.cdb, composer.dialect).slice(0, LONGEST_NAME),
    hint: 'Its data and host options are kept too. It replaces a favourite of the same name.',
    action: 'Keep',
    submit: (name) => client.call('command.addFavourite', { name, request: composer.untargeted() }),
  })
}

async function forget({ key, name, request }: Favourite): Promise<void> {
  await client.call('command.removeFavourite', { favourite: key })
  toast(`Forgot “${name}”`, {
    action: { label: 'Undo', run: () => client.call('command.addFavourite', { name, request }) },
  })
}

const entries = computed((): MenuEntry[] => [
  { label: 'Keep this command…', icon: Star, run: keep },
  'separator',
  { heading: favourites.value.length > 0 ? 'Favourites' : 'No favourites yet' },
  ...favourites.value.map((favourite) => ({ label: favourite.name, run: () => composer.load(favourite.request) })),
  ...(favourites.value.length > 0 ? (['separator', { heading: 'Forget' }] as const) : []),
  ...favourites.value.map((favourite) => ({
    label: `Forget ${favourite.name}`,
    icon: Trash2,
    run: () => forget(favourite),
  })),
])
</script>

<template>
  <DropMenu :entries align="end" @open="fetchFavourites"><PushButton :icon="Star" label="Favourites" /></DropMenu>
</template>
