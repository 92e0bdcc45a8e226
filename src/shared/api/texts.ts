import { z } from 'zod'
import { takes } from '../call.ts'
import { ticket } from '../files.ts'

/** An editor checks its text at every pause in typing, so it takes less than the command line does. */
export const MAX_EDITOR_BYTES = 8 * 1024 * 1024

export const editorText = z.string().max(MAX_EDITOR_BYTES, 'is over the limit of 8 MiB for an editor')

export interface TextFile {
  name: string
  text: string
}

/** A mistake in an editor's text. */
export interface TextProblem {
  line: number
  message: string
}

export type TextKind = 'script' | 'profile'

export const textCalls = {
  /** In whatever encoding it was saved. The ticket lapses. */
  read: takes({ file: ticket }).gives<TextFile>(),
  write: takes({ file: ticket, text: editorText }).gives(),
  /** JSON Schemas for completion, with the names of models and commands as examples. */
  schemas: takes({}).gives<Record<TextKind, object>>(),
}
