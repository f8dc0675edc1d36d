// e2r sets these values for each application.

/** The toolkit whose defaults and event signatures apply. Sencha Touch counts as modern. */
export const toolkit = 'classic' as 'classic' | 'modern'

/** The generation of the framework that the application was written for. */
export const dialect = 'ext6' as 'ext1' | 'ext3' | 'touch' | 'ext6'
