// What SWC offers a plugin. AssemblyScript imports these from the module that has this file's name.

export declare function __set_transform_plugin_core_pkg_diagnostics(message: usize, length: usize): void;
export declare function __set_transform_result(program: usize, length: usize): void;
/** Writes the address and the length of its answer, as two 32-bit words, to `answer`. */
export declare function __lookup_byte_offset_proxy(position: u32, answer: usize): bool;
export declare function __emit_diagnostics(message: usize, length: usize): void;
export declare function __emit_output(message: usize, length: usize): void;
