// How the plugin's one memory is shared out. From address 0: QuickJS's stack, its data, the start of its
// heap, and then the shell's data. Pages beyond that go to whichever heap asks first.

export const PAGE = 1 << 16;

/** Where the shell's data starts. Pages that are never touched cost nothing. */
export const ENGINE_BYTES = 16 << 20;

/** With this much for the shell, most files never make the memory grow. */
export const INITIAL_BYTES = ENGINE_BYTES + (2 << 20);
