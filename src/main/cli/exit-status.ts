/** It ran, and an expectation or a comparison did not hold. */
export const EXIT_FAILED = 1
/** A file, an argument or an option cannot be used. */
export const EXIT_BAD_INPUT = 2
/** A fault of Disk Lab's own: EX_SOFTWARE of sysexits.h, so that no caller takes it for a verdict. */
export const EXIT_INTERNAL_ERROR = 70
/** As a shell reports a command that Ctrl+C ended. */
export const EXIT_INTERRUPTED = 130
