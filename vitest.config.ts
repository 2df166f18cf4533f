import { availableParallelism, tmpdir } from 'node:os'
import { join } from 'node:path'
import { defineConfig } from 'vitest/config'

const CONFORMANCE = 'test/conformance/**/*.test.ts'
const E2E = 'test/e2e/**/*.test.ts'
const PACKAGE = 'test/package/**/*.test.ts'

export default defineConfig({
  resolve: { tsconfigPaths: true },
  test: {
    // Vitest would leave a core idle, and most of these tests spend much of their time waiting.
    maxWorkers: availableParallelism() + 1,
    // Hundreds of threads and processes load the same build.
    env: { NODE_COMPILE_CACHE: join(tmpdir(), 'node-compile-cache') },
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: { name: 'product', include: ['test/**/*.test.ts'], exclude: [CONFORMANCE, E2E, PACKAGE] },
      },
      { extends: true, test: { name: 'e2e', include: [E2E] } },
      // Reads the reference data that REFERENCE_DATA points to.
      { extends: true, test: { name: 'conformance', include: [CONFORMANCE] } },
      // Installs the package from the registry's dependencies, which takes minutes.
      {
        extends: true,
        test: { name: 'package', include: [PACKAGE], testTimeout: 600_000, hookTimeout: 600_000 },
      },
    ],
  },
})
