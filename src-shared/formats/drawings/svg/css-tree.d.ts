/** The parser alone, without the tables of all properties that the main entry loads. */
declare module 'css-tree/parser' {
  import { parse } from 'css-tree'
  export default parse
}
