import { computed, type Ref, ref, watch, type WritableComputedRef } from 'vue'
import { messageOf } from '../../engine/errors.ts'
import { capitalised, sentence } from './format.ts'

/**
 * The text of a field whose value is parsed from it. The value follows the text while that is valid, and the text stays
 * as it was typed until the value changes from elsewhere.
 */
export function useDraft<Value>(
  value: Ref<Value>,
  parse: (text: string) => Value,
  format: (value: Value) => string,
): { text: WritableComputedRef<string>; mistake: Ref<string | undefined>; tidy: () => void } {
  const canonical = computed(() => format(value.value))
  const typed = ref(canonical.value)
  const mistake = ref<string>()
  let meant = canonical.value

  watch(canonical, (text) => {
    if (text === meant) return
    typed.value = meant = text
    mistake.value = undefined
  })

  function type(text: string): void {
    typed.value = text
    try {
      const parsed = parse(text)
      meant = format(parsed)
      mistake.value = undefined
      value.value = parsed
    } catch (error) {
      mistake.value = sentence(capitalised(messageOf(error)))
    }
  }

  /** Rewrites valid text in the usual form. */
  function tidy(): void {
    if (!mistake.value) typed.value = canonical.value
  }

  return { text: computed({ get: () => typed.value, set: type }), mistake, tidy }
}

/** Moves the focus to the first field with a mistake in it, and tells whether there was one. */
export function focusMistake(within: ParentNode | null): boolean {
  const field = within?.querySelector<HTMLElement>('[aria-invalid="true"]')
  field?.focus()
  return Boolean(field)
}
