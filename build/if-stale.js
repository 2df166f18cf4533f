// Builds, unless the last build is newer than every source.
import { spawnSync } from 'node:child_process'
import { globSync, statSync } from 'node:fs'

const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0

// The window is built last, so its page dates the last whole build.
const builtAt = changedAt('out/renderer/index.html')
const sources = globSync(['src-*/**', 'package.json', 'build/kernel.js', 'electron.vite.config.ts'])
if (sources.some((file) => changedAt(file) > builtAt)) {
  process.exitCode = spawnSync('npm run --silent build', { shell: true, stdio: ['ignore', 2, 2] }).status ?? 1
}
