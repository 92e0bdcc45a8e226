<script setup lang="ts">
import { onActivated, onBeforeUnmount, onMounted, useId, useTemplateRef, watch } from 'vue'
import type { TextKind, TextProblem } from '../../shared/api/texts.ts'
import { token } from '../kit/theme.ts'
import type { LineNote } from './line-notes.ts'
import { monaco, refreshSchemas } from './monaco.ts'

const props = defineProps<{
  kind: TextKind
  label: string
  problems: readonly TextProblem[]
  notes?: readonly LineNote[]
  /** The line that comes next in a run. */
  nextLine?: number
  /** Why the text cannot be changed, if it cannot. */
  locked?: string
}>()
const text = defineModel<string>('text', { required: true })
/** Where the cursor is. Setting it moves the cursor and brings the line into view. */
const line = defineModel<number>('line', { required: true })

const host = useTemplateRef('host')
const model = monaco.editor.createModel(text.value, 'yaml', monaco.Uri.file(`${useId()}.${props.kind}.yaml`))
let editor: monaco.editor.IStandaloneCodeEditor | undefined
let decorations: monaco.editor.IEditorDecorationsCollection | undefined
/** The model's text, which is slow to ask for. */
let shown = text.value
let escaped = false

function wholeLine(wanted: number): monaco.Range {
  const at = Math.min(Math.max(wanted, 1), model.getLineCount())
  return new monaco.Range(at, model.getLineFirstNonWhitespaceColumn(at) || 1, at, model.getLineMaxColumn(at))
}

function noteDecorations({
  line: at,
  tone,
  text: content,
  details = [],
}: LineNote): monaco.editor.IModelDeltaDecoration[] {
  const range = wholeLine(at)
  // The hover is Markdown, in which an escaped punctuation mark is only itself.
  const glyphMarginHoverMessage = details.map((detail) => ({ value: detail.replace(/[!-/:-@[-`{-~]/g, '\\$&') }))
  const after = {
    content: `  ${content}`,
    inlineClassName: `line-note ${tone}`,
    cursorStops: monaco.editor.InjectedTextCursorStops.None,
  }
  return [
    { range: range.collapseToStart(), options: { glyphMarginClassName: `line-sign ${tone}`, glyphMarginHoverMessage } },
    { range, options: { after } },
  ]
}

function decorate(): void {
  const notes = (props.notes ?? []).flatMap(noteDecorations)
  const options = { isWholeLine: true, className: 'next-line', firstLineDecorationClassName: 'next-sign' }
  decorations?.set(props.nextLine === undefined ? notes : [...notes, { range: wholeLine(props.nextLine), options }])
}

/** The step that was taken stays in view if there is room for both. */
function showNextLine(): void {
  if (props.nextLine === undefined) return
  editor?.revealLine(wholeLine(props.nextLine + 1).startLineNumber, monaco.editor.ScrollType.Immediate)
  if (line.value < props.nextLine) editor?.revealLine(line.value, monaco.editor.ScrollType.Immediate)
}

function markProblems(): void {
  const severity = monaco.MarkerSeverity.Error
  const markers = props.problems.map(({ line: at, message }) => {
    const { startLineNumber, startColumn, endLineNumber, endColumn } = wholeLine(at)
    return { startLineNumber, startColumn, endLineNumber, endColumn, message, severity }
  })
  monaco.editor.setModelMarkers(model, 'disklab', markers)
}

function goToLine(): void {
  if (!editor || editor.getPosition()?.lineNumber === line.value) return
  editor.setPosition(wholeLine(line.value).getStartPosition())
  editor.revealLineInCenterIfOutsideViewport(line.value, monaco.editor.ScrollType.Immediate)
}

function lock(): void {
  editor?.updateOptions({ readOnly: props.locked !== undefined, readOnlyMessage: { value: props.locked ?? '' } })
}

/** Tab indents, except straight after Escape: then Monaco is not told of it, and the browser moves the focus on. */
function letTabOut(event: KeyboardEvent): void {
  if (event.key === 'Tab' && escaped) event.stopPropagation()
  if (event.key !== 'Shift') escaped = event.key === 'Escape'
}

onMounted(() => {
  if (!host.value) return
  model.updateOptions({
    tabSize: 2,
    insertSpaces: true,
    bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
  })
  editor = monaco.editor.create(host.value, {
    model,
    ariaLabel: `${props.label}. Press Escape, then Tab, to leave the editor.`,
    automaticLayout: true,
    fontFamily: token('--mono'),
    fontSize: parseFloat(token('--mono-size')),
    lineHeight: 17,
    lineNumbersMinChars: 3,
    lineDecorationsWidth: 12,
    glyphMargin: props.notes !== undefined,
    folding: false,
    renderFinalNewline: 'on',
    guides: { highlightActiveIndentation: false },
    overviewRulerBorder: false,
    minimap: { enabled: false },
    padding: { top: 6, bottom: 6 },
    scrollBeyondLastLine: false,
    scrollbar: { verticalScrollbarSize: 10, useShadows: false },
    wordWrap: 'on',
    wrappingIndent: 'deepIndent',
    quickSuggestions: { other: true, strings: true, comments: false },
    wordBasedSuggestions: 'off',
    acceptSuggestionOnEnter: 'smart',
    dropIntoEditor: { enabled: false },
  })
  decorations = editor.createDecorationsCollection()
  editor.onDidChangeModelContent(() => (text.value = shown = model.getValue()))
  editor.onDidChangeCursorPosition(({ position, reason }) => {
    if (reason !== monaco.editor.CursorChangeReason.ContentFlush) line.value = position.lineNumber
  })
  for (const update of [decorate, markProblems, goToLine, lock]) update()
  void refreshSchemas()
})
onActivated(refreshSchemas)
onBeforeUnmount(() => {
  editor?.dispose()
  model.dispose()
})

watch(text, (wanted) => {
  if (wanted === shown) return
  model.setValue(wanted)
  editor?.setScrollTop(0)
})
watch(line, goToLine, { flush: 'post' })
watch(() => [props.notes, props.nextLine], decorate, { flush: 'post' })
watch(() => props.nextLine, showNextLine, { flush: 'post' })
watch(() => props.problems, markProblems, { flush: 'post' })
watch(() => props.locked, lock)
</script>

<template>
  <div ref="host" class="host grow" @keydown.capture="letTabOut" />
</template>

<style scoped>
.host {
  overflow: hidden;
}

.host :deep(:is(.line-sign, .line-note)) {
  color: var(--muted);
}

.host :deep(.line-note) {
  font: 600 var(--small-size) var(--font);
}

.host :deep(:is(.line-sign, .line-note).good) {
  color: var(--good);
}

.host :deep(:is(.line-sign, .line-note).bad) {
  color: var(--bad);
}

.host :deep(.line-sign)::before {
  content: '•' / '';
  font: 700 var(--text-size) var(--font);
}

.host :deep(.line-sign.good)::before {
  content: '✓' / '';
}

.host :deep(.line-sign.bad)::before {
  content: '✗' / '';
}

.host :deep(.next-line) {
  background: var(--accent-soft);
}

.host :deep(.next-sign)::before {
  margin-left: 3px;
  color: var(--accent);
  content: '▸' / '';
}
</style>
