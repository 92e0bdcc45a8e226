import { shallowReactive } from 'vue'

export interface Step {
  /** Such as `Add a defect`. */
  readonly title: string
  readonly undo: () => unknown
  readonly redo: () => unknown
}

const MOST_STEPS = 200

/** Steps that can be taken back. One that fails stays where it was. */
export class UndoStack {
  readonly done = shallowReactive<Step[]>([])
  readonly undone = shallowReactive<Step[]>([])
  private turn: Promise<unknown> = Promise.resolve()

  /** Records a step that has just been taken. */
  push(step: Step): void {
    this.done.push(step)
    if (this.done.length > MOST_STEPS) this.done.shift()
    this.undone.length = 0
  }

  clear(): void {
    this.done.length = this.undone.length = 0
  }

  undo(): Promise<void> {
    return this.move(this.done, this.undone, 'undo')
  }

  redo(): Promise<void> {
    return this.move(this.undone, this.done, 'redo')
  }

  /** Mod+Z, and Mod+Shift+Z or Mod+Y. A text field keeps its own undo. */
  async onKey(event: KeyboardEvent): Promise<void> {
    const key = event.key.toLowerCase()
    if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y') || isTyping(event)) return
    event.preventDefault()
    await (key === 'y' || event.shiftKey ? this.redo() : this.undo())
  }

  /** A step may wait for main, and a held key must not run the same one twice. */
  private move(from: Step[], to: Step[], way: 'undo' | 'redo'): Promise<void> {
    const moved = this.turn.then(async () => {
      const step = from.at(-1)
      if (!step) return
      await step[way]()
      if (from.at(-1) === step) to.push(...from.splice(-1))
    })
    this.turn = moved.catch(() => undefined)
    return moved
  }
}

export function isTyping({ target }: Event): boolean {
  return target instanceof HTMLTextAreaElement || (target instanceof HTMLInputElement && target.type === 'text')
}
