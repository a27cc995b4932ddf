/** What kind of thing went wrong. The codes never change. */
export type ErrorCode = "bad_pattern" | "bad_bound" | "bad_argument" | "not_found" | "not_an_index" | "corrupt" | "newer_format" | "index_changed" | "too_many_bytes" | "too_many_groups" | "range_unsupported" | "http" | "network" | "io" | "aborted" | "closed" | "wasm";
/** Every error of this package. */
export declare class RscasError extends Error {
    readonly name = "RscasError";
    readonly code: ErrorCode;
    /** For `bad_pattern`, the index in the pattern at which it goes wrong. */
    readonly position: number | undefined;
    constructor(code: ErrorCode, message: string, details?: {
        position?: number | undefined;
        cause?: unknown;
    });
}
