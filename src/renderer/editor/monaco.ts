// Monaco is large, so it comes with YAML and the editing features that are listed here, and no more.
import 'monaco-editor/esm/vs/base/browser/ui/codicons/codiconStyles.js'
import 'monaco-editor/esm/vs/basic-languages/yaml/yaml.contribution.js'
import 'monaco-editor/esm/vs/editor/browser/coreCommands.js'
import 'monaco-editor/esm/vs/editor/contrib/clipboard/browser/clipboard.js'
import 'monaco-editor/esm/vs/editor/contrib/comment/browser/comment.js'
import 'monaco-editor/esm/vs/editor/contrib/contextmenu/browser/contextmenu.js'
import 'monaco-editor/esm/vs/editor/contrib/find/browser/findController.js'
import 'monaco-editor/esm/vs/editor/contrib/gotoError/browser/gotoError.js'
import 'monaco-editor/esm/vs/editor/contrib/hover/browser/hoverContribution.js'
import 'monaco-editor/esm/vs/editor/contrib/linesOperations/browser/linesOperations.js'
import 'monaco-editor/esm/vs/editor/contrib/readOnlyMessage/browser/contribution.js'
import 'monaco-editor/esm/vs/editor/contrib/snippet/browser/snippetController2.js'
import 'monaco-editor/esm/vs/editor/contrib/suggest/browser/suggestController.js'
import 'monaco-editor/esm/vs/editor/contrib/wordOperations/browser/wordOperations.js'
import * as monaco from 'monaco-editor/esm/vs/editor/editor.api.js'
import EditorWorker from 'monaco-editor/esm/vs/editor/editor.worker.js?worker'
import { configureMonacoYaml } from 'monaco-yaml'
import { effectScope, watchEffect } from 'vue'
import { client } from '../client.ts'
import { dark, token } from '../kit/theme.ts'
import YamlWorker from './yaml.worker.ts?worker'

export { monaco }

window.MonacoEnvironment = {
  getWorker: (_module, label) => (label === 'yaml' ? new YamlWorker() : new EditorWorker()),
}

// Mistakes come from our own reader, which holds the text to the same schemas. A general one would turn 0405 into a
// number first, and knows nothing of what contradicts itself.
const yaml = configureMonacoYaml(monaco, { validate: false, enableSchemaRequest: false, hoverSchemaSource: false })

/** The schemas name the workspace's profiles, so they are fetched whenever an editor comes into view. */
export async function refreshSchemas(): Promise<void> {
  const schemas = Object.entries(await client.call('texts.schemas'))
  await yaml.update({
    schemas: schemas.map(([kind, schema]) => ({
      uri: `disklab://schemas/${kind}`,
      fileMatch: [`*.${kind}.yaml`],
      schema,
    })),
  })
}

// These are the workbench's: run, step and the command palette.
const { KeyMod, KeyCode } = monaco
monaco.editor.addKeybindingRules(
  [KeyCode.Enter, KeyMod.Shift | KeyCode.Enter, KeyCode.KeyK].map((key) => ({
    keybinding: KeyMod.CtrlCmd | key,
    command: null,
  })),
)

/** Monaco takes only six hex digits, and the style sheet has three wherever it can. */
function colour(name: string): string {
  return token(name)
    .trim()
    .replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3')
}

const TOKEN_COLOURS = {
  '': '--text',
  comment: '--good',
  type: '--accent',
  string: '--text',
  'string.yaml': '--text',
  number: '--warn',
  'number.hex': '--warn',
  keyword: '--warn',
  operators: '--muted',
  delimiter: '--muted',
}

const WIDGET_COLOURS = {
  'editor.background': '--surface',
  'editor.foreground': '--text',
  'editor.lineHighlightBackground': '--raised',
  'editor.lineHighlightBorder': '--raised',
  'editor.selectionBackground': '--lit',
  'editorError.foreground': '--bad',
  'editorIndentGuide.background1': '--line',
  'editorLineNumber.foreground': '--muted',
  'editorLineNumber.activeForeground': '--text',
  'editorWidget.background': '--raised',
  'editorWidget.border': '--line-strong',
  'editorSuggestWidget.selectedBackground': '--accent-soft',
  'editorSuggestWidget.selectedForeground': '--text',
  'editorSuggestWidget.selectedIconForeground': '--text',
  'editorSuggestWidget.highlightForeground': '--accent',
  'editorSuggestWidget.focusHighlightForeground': '--accent',
  focusBorder: '--accent',
}

effectScope(true).run(() =>
  watchEffect(() => {
    monaco.editor.defineTheme('disklab', {
      base: dark.value ? 'vs-dark' : 'vs',
      inherit: true,
      rules: Object.entries(TOKEN_COLOURS).map(([kind, name]) => ({ token: kind, foreground: colour(name) })),
      colors: Object.fromEntries(Object.entries(WIDGET_COLOURS).map(([part, name]) => [part, colour(name)])),
    })
    monaco.editor.setTheme('disklab')
  }),
)
