/** Unlike `isEmpty`, this takes an empty array for a value. */
export const isBlank = (value: unknown): boolean => value === undefined || value === null || value === ''
