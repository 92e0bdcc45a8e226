import { computed, type ComputedRef, type Ref, shallowReactive } from 'vue'
import type { ModePageView } from '../../../engine/drive/drive-view.ts'

/** The bits that the user has set, and to what. */
interface Edit {
  mask: Uint8Array
  bytes: Uint8Array
}

export interface Drafts {
  /** The page as the user would have it: its current values, with the edits on top. */
  draftOf: (page: ModePageView) => Uint8Array
  setDraft: (page: ModePageView, bytes: Uint8Array) => void
  edited: ComputedRef<ModePageView[]>
  /** Whether any owner has an edit. */
  hasEdits: () => boolean
  discard: () => void
}

/** Unsent edits to mode pages. They are kept for each `owner`, a drive and an initiator, and follow the current values. */
export function useDrafts(owner: Readonly<Ref<string>>, pages: Readonly<Ref<readonly ModePageView[]>>): Drafts {
  const edits = shallowReactive(new Map<string, Edit>())
  const keyOf = (page: ModePageView): string => `${owner.value} ${page.code}`

  function draftOf(page: ModePageView): Uint8Array {
    const edit = edits.get(keyOf(page))
    return edit
      ? page.current.map((byte, index) => (byte & ~edit.mask[index]) | (edit.bytes[index] & edit.mask[index]))
      : page.current
  }

  return {
    draftOf,
    setDraft: (page, bytes) =>
      void edits.set(keyOf(page), { bytes, mask: page.current.map((byte, index) => byte ^ bytes[index]) }),
    edited: computed(() =>
      pages.value.filter((page) => draftOf(page).some((byte, index) => byte !== page.current[index])),
    ),
    hasEdits: () => [...edits.values()].some(({ mask }) => mask.some(Boolean)),
    discard: () => pages.value.forEach((page) => edits.delete(keyOf(page))),
  }
}
