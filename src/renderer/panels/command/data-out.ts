import { computed, type ComputedRef, type Ref, ref, type ShallowRef, shallowReactive, shallowRef } from 'vue'
import { NO_BYTES } from '../../../engine/bytes.ts'
import { InputError } from '../../../engine/errors.ts'
import type { Dialect } from '../../../engine/profile/dialect.ts'
import { transferBytes } from '../../../engine/scsi/command-layout.ts'
import { assembleForm, type DataForm, dataOutForms } from '../../../engine/scsi/data-forms.ts'
import { cdbLayout } from '../../../engine/scsi/decode/index.ts'
import { unpack } from '../../../engine/scsi/fields.ts'
import { counted } from '../../../engine/text/wording.ts'
import { DATA_OUT_LIMIT } from '../../../shared/api/command.ts'
import { type Pattern, patternBytes } from './patterns.ts'

export type Source = 'form' | 'pattern' | 'hex' | 'file'

/** What the DATA OUT of a command depends on. */
export interface Circumstances {
  cdb: Uint8Array
  dialect: Dialect | undefined
  blockSize: number
  modePages: Uint8Array[]
}

export interface DataOut {
  /** What the user chose. Left out, a command that has a form uses it, and any other a pattern. */
  chosenSource: Ref<Source | undefined>
  source: ComputedRef<Source>
  pattern: ShallowRef<Pattern>
  typed: ShallowRef<Uint8Array>
  file: ShallowRef<{ name: string; bytes: Uint8Array } | undefined>
  forms: ComputedRef<DataForm[]>
  formName: Ref<string | undefined>
  form: ComputedRef<DataForm | undefined>
  /** For each part of the form, the bytes of each time that it occurs. */
  filled: ComputedRef<(readonly Uint8Array[])[]>
  fill: (part: number, occurrences: readonly Uint8Array[]) => void
  /** The bytes that the CDB asks for; undefined where only the data tells. */
  wanted: ComputedRef<number | undefined>
  length: ComputedRef<number>
  /** The data, or its first `limit` bytes. */
  bytes: (limit?: number) => Uint8Array
}

export function refuseOversize(length: number): void {
  if (length > DATA_OUT_LIMIT) {
    throw new InputError(
      `${counted(length, 'byte')} of DATA OUT is over the limit of ${counted(DATA_OUT_LIMIT, 'byte')}.`,
    )
  }
}

/** The composer's DATA OUT, from whichever source. Each source keeps what it holds while another is in use. */
export function useDataOut(circumstances: Readonly<Ref<Circumstances>>): DataOut {
  const chosenSource = ref<Source>()
  const pattern = shallowRef<Pattern>({ kind: 'repeat', unit: Uint8Array.of(0xa5), seed: 1 })
  const typed = shallowRef<Uint8Array>(NO_BYTES)
  const file: DataOut['file'] = shallowRef()
  const formName = ref<string>()
  const edits = shallowReactive(new Map<string, readonly Uint8Array[]>())

  const layout = computed(() => cdbLayout(circumstances.value.cdb, circumstances.value.dialect))
  const values = computed(() => unpack(layout.value, circumstances.value.cdb))
  const wanted = computed(() => transferBytes(layout.value, values.value, circumstances.value.blockSize))
  const forms = computed(() => {
    const { cdb, dialect, ...context } = circumstances.value
    return dialect ? dataOutForms(cdb, dialect, context) : []
  })
  const form = computed(() => forms.value.find(({ name }) => name === formName.value) ?? forms.value.at(0))
  const source = computed(() => {
    const chosen = chosenSource.value ?? 'form'
    return chosen === 'form' && !form.value ? 'pattern' : chosen
  })

  /** An edit is kept for as long as its part has the same shape, so it does not follow to a drive whose page differs. */
  function editKey(index: number): string {
    const part = form.value?.parts[index]
    return JSON.stringify([
      layout.value.name,
      form.value?.name,
      index,
      part?.initial.length,
      part?.layout.fields.map(({ key }) => key),
    ])
  }

  const filled = computed(() =>
    (form.value?.parts ?? []).map(({ occurs, initial }, index) => {
      // A list is begun for the user, except a format's: there a defect too many would be mapped out.
      const begun = occurs === 'once' || (occurs === 'repeated' && layout.value.dataOut !== 'format-list')
      return edits.get(editKey(index)) ?? (begun ? [initial] : [])
    }),
  )
  const given = computed(() => {
    if (source.value === 'form' && form.value) return assembleForm(form.value, filled.value)
    return source.value === 'hex' ? typed.value : (file.value?.bytes ?? NO_BYTES)
  })
  const length = computed(() => (source.value === 'pattern' ? (wanted.value ?? 0) : given.value.length))

  function bytes(limit = length.value): Uint8Array {
    if (source.value !== 'pattern') return given.value.subarray(0, limit)
    refuseOversize(limit)
    return patternBytes(
      pattern.value,
      Math.min(limit, length.value),
      values.value.lba ?? 0,
      circumstances.value.blockSize,
    )
  }

  const fill: DataOut['fill'] = (index, occurrences) => void edits.set(editKey(index), occurrences)

  return { chosenSource, source, pattern, typed, file, forms, formName, form, filled, fill, wanted, length, bytes }
}
