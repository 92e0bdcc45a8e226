import { shallowReactive } from 'vue'
import { sameBytes } from '../../../engine/bytes.ts'
import type { SectorContent, SectorView } from '../../../shared/api/media.ts'
import { client } from '../../client.ts'
import { UndoStack } from '../../kit/undo.ts'
import { perDrive, placeInHand } from '../defects/per-drive.ts'

export function sameContent(a: SectorContent, b: SectorContent): boolean {
  return sameBytes(a.data, b.data) && sameBytes(a.check, b.check) && Boolean(a.unreadable) === Boolean(b.unreadable)
}

/** Edits of one drive's sectors. They reach the medium only when they are written, and both can be undone. */
export class SectorEditor {
  readonly drive: number
  readonly history = new UndoStack()
  /** By physical sector. */
  private readonly drafts = shallowReactive(new Map<number, SectorContent>())

  constructor(drive: number) {
    this.drive = drive
  }

  get hasDrafts(): boolean {
    return this.drafts.size > 0
  }

  /** The draft, if there is one that still fits the format. */
  contentOf({ trace, stored }: SectorView): SectorContent {
    const draft = this.drafts.get(trace.index)
    return draft?.data.length === stored.data.length ? draft : stored
  }

  change(title: string, { trace: { index }, stored }: SectorView, content: SectorContent): void {
    const [before, after] = [this.drafts.get(index), sameContent(content, stored) ? undefined : content]
    this.keep(index, after)
    this.history.push({ title, undo: () => this.goBackTo(index, before), redo: () => this.goBackTo(index, after) })
  }

  async write(sector: SectorView): Promise<void> {
    const { drive } = this
    const { index } = sector.trace
    const draft = this.contentOf(sector)
    const put = (content: SectorContent): Promise<SectorContent> =>
      client.call('media.write', { drive, index, content })
    const before = await put(draft)
    this.history.push({
      title: 'Write to the medium',
      undo: () => put(before).then(() => this.goBackTo(index, draft)),
      redo: () => put(draft).then(() => this.goBackTo(index, undefined)),
    })
    if (this.drafts.get(index) === draft) this.drafts.delete(index)
  }

  /** After an import the edits are of bytes that are gone. */
  forget(): void {
    this.drafts.clear()
    this.history.clear()
  }

  private keep(index: number, draft: SectorContent | undefined): void {
    if (draft) this.drafts.set(index, draft)
    else this.drafts.delete(index)
  }

  /** What is undone must be in sight. */
  private goBackTo(index: number, draft: SectorContent | undefined): void {
    this.keep(index, draft)
    placeInHand(this.drive).value = { index }
  }
}

export const sectorEditorOf: (drive: number) => SectorEditor = perDrive((drive) => new SectorEditor(drive))
