/** Makes the children of a node of a mesh's tree, and gives them to it by `adopt`. */
export declare function split(node: usize, mirror: i32, index: i32): void
