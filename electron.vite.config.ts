import { execFileSync } from 'node:child_process'
import { globSync, readFileSync } from 'node:fs'
import { join, normalize } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { defineConfig, type UserConfig } from 'electron-vite'
import type { Plugin } from 'vite'

const LAYERS = ['shared', 'worker', 'main', 'renderer']

/** The paths of tsconfig.json, which Vite would not apply to imports in .vue files. */
const resolve = {
  alias: Object.fromEntries(LAYERS.map((layer) => [`@${layer}`, join(process.cwd(), `src-${layer}`)])),
}

/** A test for the modules that some patterns name. Each must name one, or a move would quietly slow the start. */
function modulesOf(patterns: string[], exclude: string[] = []): (id: string) => boolean {
  const files = new Set<string>()
  for (const pattern of [...patterns, ...exclude]) {
    const found = globSync(pattern).map((file) => join(process.cwd(), file))
    if (found.length === 0) throw new Error(`The chunk pattern ${pattern} matches no file.`)
    for (const file of found) {
      if (exclude.includes(pattern)) files.delete(file)
      else files.add(file)
    }
  }
  return (id) => files.has(normalize(id))
}

/** What every `solve` loads: in every thread, and in the main one. Two chunks load sooner than fifty. */
const groups = [
  {
    name: 'core',
    test: modulesOf(
      [
        'src-shared/display.ts',
        'src-shared/input/{diagnostic,limits,suggest}.ts',
        'src-shared/{task,task/validation,search}/*.ts',
        'src-worker/*.ts',
        'src-worker/search/*.ts',
        'src-worker/engine/compile/*.ts',
        'src-worker/engine/{automatic,engine,problem}.ts',
        'src-main/failure.ts',
      ],
      // These would bring zod and the CSV writer along.
      ['src-shared/search/schemas.ts', 'src-worker/search/history.ts'],
    ),
  },
  {
    name: 'files',
    test: modulesOf([
      'src-shared/formats/{task,result}-file.ts',
      'src-main/files/{read,write,seq-text,file-data}.ts',
    ]),
  },
]

/** Compiles the collision checker's WebAssembly, and puts it in the place of the module that would. */
function kernel(): Plugin {
  const isBinary = modulesOf(['src-worker/cell/collision/simd/binary.ts'])
  const compile = (): string => execFileSync(process.execPath, ['build/kernel.js'], { encoding: 'utf8' })
  return { name: 'kernel', load: (id) => (isBinary(id) ? `export const BINARY = '${compile()}'` : null) }
}

const main: UserConfig['main'] = {
  resolve,
  plugins: [kernel()],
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
