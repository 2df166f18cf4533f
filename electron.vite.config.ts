import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { defineConfig, type UserConfig } from 'electron-vite'

const LAYERS = ['shared', 'worker', 'main', 'renderer']

/** The paths of tsconfig.json, which Vite would not apply to imports in .vue files. */
const resolve = {
  alias: Object.fromEntries(LAYERS.map((layer) => [`@${layer}`, join(process.cwd(), `src-${layer}`)])),
}

const pathsLike = (...patterns: string[]): RegExp =>
  new RegExp(patterns.join('|').replaceAll('/', String.raw`[\\/]`))

/** What every `solve` loads: in every thread, and in the main one. Two chunks load sooner than fifty. */
const groups = [
  {
    name: 'core',
    test: pathsLike(
      String.raw`src-shared/(\w+\.ts|task/|search/)`,
      String.raw`src-worker/(\w+\.ts|search/(?!history))`,
      'src-worker/engine/(compile/|automatic|engine|problem)',
      'src-main/failure',
    ),
  },
  {
    name: 'files',
    test: pathsLike(
      'src-shared/formats/(task|result)-file',
      'src-main/files/(read|write|seq-text|file-data)',
    ),
  },
]

const main: UserConfig['main'] = {
  resolve,
  build: {
    rolldownOptions: {
      input: {
        electron: 'src-main/electron/index.ts',
        cli: 'src-main/cli/index.ts',
        library: 'src-main/library/index.ts',
        worker: 'src-main/threads/worker.ts',
      },
      preserveEntrySignatures: 'allow-extension',
      output: {
        intro: ({ isEntry }) => (isEntry ? readFileSync('build/node-20.js', 'utf8') : ''),
        codeSplitting: { groups },
      },
    },
  },
}

/** A sandboxed preload cannot be an ES module. */
const preload: UserConfig['preload'] = {
  resolve,
  build: {
    rolldownOptions: {
      input: { index: 'src-main/electron/preload.ts' },
      output: { format: 'cjs', entryFileNames: '[name].cjs' },
    },
  },
}

const renderer: UserConfig['renderer'] = {
  root: 'src-renderer',
  resolve,
  plugins: [vue()],
  build: { minify: true, chunkSizeWarningLimit: 2000, rolldownOptions: { input: 'src-renderer/index.html' } },
}

export default defineConfig(({ mode }) => (mode === 'main' ? { main } : { main, preload, renderer }))
