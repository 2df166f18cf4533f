// Preloaded into a process, this makes the prover's linear solver fail on every worker thread.
const { isMainThread } = process.getBuiltinModule('node:worker_threads')

if (!isMainThread)
  WebAssembly.instantiate = WebAssembly.instantiateStreaming = () => Promise.reject(new Error('injected'))
