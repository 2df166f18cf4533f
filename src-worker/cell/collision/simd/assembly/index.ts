// AssemblyScript, which build/kernel.js compiles to WebAssembly. kernel.ts describes these exports.
export { addBone } from './bone'
export { bytesUsed, forgetAll, INBOX } from './memory'
export { addGroup, addNode, adopt, makePiece } from './node'
export { addPairing } from './pairing'
export { addPair, addSpace, check } from './search'
export { doubtAt } from './verdict'
