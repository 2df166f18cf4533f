export { unpackFiles as default } from '../cell/archive'
