import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import vue from 'eslint-plugin-vue'
import typescript from 'typescript-eslint'

const layer = (/** @type {string} */ names) => ({
  regex: `^(\\.\\./)+(${names})/`,
  message: 'Imports point one way: renderer → shared → engine, and main → shared → engine.',
})
const electron = {
  regex: '^electron(/|$)',
  message: 'Only src/main/electron and src/preload import Electron.',
}
const electronShell = {
  regex: '^(\\./|(\\.\\./)+)electron/',
  message: 'The command line and the library run without Electron, so they cannot import its shell.',
}
const node = {
  regex: '^(node:|(better-sqlite3|commander|ws)$)',
  message: 'This code also runs in the page, where there is no Node.',
}
const ui = { regex: '^(vue|pinia|monaco-editor)(/|$)', message: 'Only src/renderer draws.' }

/**
 * @param {string} folder
 * @param {{ regex: string, message: string }[]} patterns
 * @returns {import('eslint').Linter.Config}
 */
function forbidImports(folder, patterns) {
  return { files: [`${folder}/**/*.{ts,vue}`], rules: { 'no-restricted-imports': ['error', { patterns }] } }
}

export default defineConfig(
  globalIgnores(['out/', 'dist/', 'coverage/', 'test-results/', 'test/fixtures/']),
  js.configs.recommended,
  typescript.configs.strictTypeChecked,
  vue.configs['flat/recommended-error'],
  {
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    languageOptions: {
      parserOptions: { project: 'tsconfig.json', tsconfigRootDir: import.meta.dirname, extraFileExtensions: ['.vue'] },
    },
    rules: {
      // Prettier lays the templates out, and the compiler finds undefined names.
      ...vue.configs['no-layout-rules'].rules,
      'no-undef': 'off',

      eqeqeq: 'error',
      'max-lines': ['error', 400],
      // A command handler is a generator whether or not it has anything to wait for.
      'require-yield': 'off',
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      // The compiler takes every index and regular expression group to be there, so this would remove needed checks.
      '@typescript-eslint/no-unnecessary-condition': 'off',
      '@typescript-eslint/no-invalid-void-type': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      // These are outcomes of the emulated drive, and no errors of the program.
      '@typescript-eslint/only-throw-error': [
        'error',
        {
          allow: [{ from: 'file', name: ['Refusal', 'Declined', 'Dropped', 'Hung'] }],
          allowRethrowing: true,
          allowThrowingUnknown: true,
        },
      ],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowAny: false, allowNullish: false }],
    },
  },
  {
    files: ['src/**/*.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    // Only vue-tsc knows the types inside components; `npm run typecheck` checks them.
    files: ['**/*.vue'],
    extends: [typescript.configs.disableTypeChecked],
    languageOptions: { parserOptions: { parser: typescript.parser } },
    rules: {
      'vue/block-lang': ['error', { script: { lang: 'ts' } }],
      'vue/require-default-prop': 'off',
    },
  },
  {
    // Tests and scripts read JSON and use matchers without declaring their shapes.
    files: ['test/**', 'scripts/**', 'bin/**'],
    rules: {
      '@typescript-eslint/no-unsafe-argument': 'off',
      '@typescript-eslint/no-unsafe-assignment': 'off',
      '@typescript-eslint/no-unsafe-call': 'off',
      '@typescript-eslint/no-unsafe-member-access': 'off',
      '@typescript-eslint/no-unsafe-return': 'off',
      '@typescript-eslint/restrict-template-expressions': 'off',
    },
  },
  forbidImports('src/engine', [layer('shared|main|preload|renderer'), electron, node, ui]),
  forbidImports('src/shared', [layer('main|preload|renderer'), electron, node, ui]),
  forbidImports('src/renderer', [layer('main|preload'), electron, node]),
  forbidImports('src/preload', [layer('main|renderer'), node, ui]),
  forbidImports('src/main', [layer('preload|renderer'), electron, electronShell, ui]),
  forbidImports('src/main/electron', [layer('preload|renderer'), ui]),
)
