import type { Component } from 'vue'

export type Tone = 'neutral' | 'info' | 'good' | 'warn' | 'bad'

export interface Choice<Value> {
  value: Value
  label: string
  disabled?: boolean
  /** Choices that share a group are listed under its name. */
  group?: string
}

/** A run of bits: `bits` of them, from bit `bit` of byte `byte` down. Fields and pointers are spans. */
export interface Span {
  readonly byte: number
  readonly bit: number
  readonly bits: number
}

export interface Mark extends Span {
  readonly tone: Tone
}

export interface Column<Row> {
  key: string
  label: string
  /** A CSS grid track, such as `80px` or `minmax(120px, 1fr)`. */
  width: string
  align?: 'right'
  mono?: boolean
  sortable?: boolean
  /** The cell's text, unless the slot named `key` draws it. */
  text?: (row: Row) => string | number
}

export interface Sort {
  key: string
  descending: boolean
}

export type MenuEntry =
  | { label: string; icon?: Component; hint?: string; disabled?: boolean; run: () => unknown }
  | { heading: string }
  | 'separator'

export interface Fact {
  name: string
  value: string | number
  mono?: boolean
}
