// The part of QuickJS that the plugin calls. The build links these by this file's name.

/** The address of a JavaScript value. None is ever freed: an instance lives for one file. */
export type Handle = usize;

/** Added by the build. Fills memory with an engine that has loaded the core, and gives `lowerFile`. */
export declare function restore_image(): Handle;

export declare function qjs_call(callee: Handle, self: Handle, count: i32, handles: usize): Handle;
export declare function qjs_get_exception(): Handle;
export declare function qjs_get_float64(value: Handle): f64;
export declare function qjs_get_prop_uint32(value: Handle, index: u32): Handle;
/** Gives the address of the value as UTF-8 text, or 0, and writes its length to `length`. */
export declare function qjs_get_string_len(value: Handle, length: usize): usize;
export declare function qjs_is_exception(value: Handle): bool;
export declare function qjs_is_undefined(value: Handle): bool;
export declare function qjs_new_string(text: usize, length: usize): Handle;
