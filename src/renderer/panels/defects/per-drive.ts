import { type ShallowRef, shallowRef } from 'vue'
import type { Place } from '../../../shared/api/defects.ts'
import { useConnection } from '../../stores/connection.ts'

/** Keeps one value for each drive of the open workspace, made when it is first asked for. */
export function perDrive<Value>(make: (drive: number) => Value): (drive: number) => Value {
  const values = new Map<number, Value>()
  let opening: number | undefined
  return (drive) => {
    const now = useConnection().workspace?.opening
    if (now !== opening) values.clear()
    opening = now
    const value = values.get(drive) ?? make(drive)
    values.set(drive, value)
    return value
  }
}

/** The sector that Defects and Media are both about. A block is followed wherever it moves. */
export const placeInHand: (drive: number) => ShallowRef<Place> = perDrive(() => shallowRef<Place>({ block: 0 }))
