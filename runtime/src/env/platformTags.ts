import { isModern } from '../edition'

/** What `platformConfig` rules can test. */
export const platformTags: Record<string, boolean> = { desktop: true, classic: !isModern, modern: isModern }
