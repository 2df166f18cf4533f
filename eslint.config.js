import js from '@eslint/js'
import prettier from 'eslint-config-prettier'
import vue from 'eslint-plugin-vue'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

const layer = (name) => `(^@|/src-)${name}/`
const packages = (...names) => `^(${names.join('|')})($|/)`
const WINDOW = packages('vue', 'pinia', 'vue-router', 'naive-ui')
const ELECTRON = packages('electron')
const SQLITE = packages('better-sqlite3')
const NODE = '^node:'

/** Imports point one way: renderer → shared; main → worker → shared. That holds for `import()` too. */
function forbid(files, patterns, ignores = []) {
  const regex = patterns.join('|')
  const message = 'This layer may not import that; see docs/architecture.md.'
  // A selector's pattern cannot hold a slash.
  const matching = `value=/${regex.replaceAll('/', String.raw`\x2F`)}/`
  const selector = `ImportExpression > Literal[${matching}], TSImportType Literal[${matching}]`
  const computed = 'ImportExpression > TemplateLiteral'
  return {
    files: [files],
    ignores,
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
      'no-restricted-syntax': [
        'error',
        { selector, message },
        {
          selector: computed,
          message: 'Name the module in a plain string, so that its layer can be checked.',
        },
      ],
    },
  }
}

const BELOW_MAIN = [layer('main'), layer('renderer'), WINDOW, ELECTRON, SQLITE]

export default defineConfig(
  { ignores: ['out', 'dist'] },
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/recommended'],
  prettier,
  { languageOptions: { globals: globals.node } },
  { files: ['src-renderer/**', 'test/**'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      'vue/no-v-html': 'error',
      'max-lines': ['error', 400],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src-*/**'],
    ignores: ['src-renderer/**/*[sS]tore.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  forbid('src-shared/**', [...BELOW_MAIN, layer('worker'), NODE]),
  forbid('src-worker/**', BELOW_MAIN),
  forbid('src-worker/engine/**', [...BELOW_MAIN, '/cell/']),
  forbid('src-main/**', [layer('renderer'), WINDOW, ELECTRON], ['src-main/electron/**']),
  forbid('src-main/electron/**', [layer('renderer'), WINDOW]),
  forbid('src-renderer/**', [layer('worker'), layer('main'), NODE, ELECTRON]),
)
