import { shallowReactive } from 'vue'
import { type Dialect, dialectOf } from '../../engine/profile/dialect.ts'
import type { Profile } from '../../engine/profile/schema.ts'
import { client } from '../client.ts'

const profiles = shallowReactive(new Map<string, Profile>())
const fetching = new Map<string, Promise<void>>()

/** Fetches a profile once: the same name always gives the same profile. */
export function loadProfile(name: string): Promise<void> {
  const pending =
    fetching.get(name) ??
    client.call('bench.profile', { profile: name }).then(
      (profile) => void profiles.set(name, profile),
      // Asked for again at the next use.
      () => void fetching.delete(name),
    )
  fetching.set(name, pending)
  return pending
}

/** The profile of a drive on the bench or in the history. Undefined at first; an effect that asked runs again. */
export function profileOf(drive: { profile: string } | undefined): Profile | undefined {
  if (!drive) return undefined
  void loadProfile(drive.profile)
  return profiles.get(drive.profile)
}

/** The same for its field tables. The decoders take undefined, and then go by the standard's. */
export function dialectFor(drive: { profile: string } | undefined): Dialect | undefined {
  const profile = profileOf(drive)
  return profile && dialectOf(profile)
}
