/** A value that crosses in from application code, which has no types. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Foreign = any

/** A function that the application supplies. */
export type Callback = (...args: Foreign[]) => Foreign

/** A config or options object that the application supplies. */
export type Options = Record<string, Foreign>
