import { dialect, toolkit } from './project'

export const isModern = toolkit === 'modern'
export const isTouch = dialect === 'touch'

/** Ext 1 to 3, which predate `Ext.define` and the config system. */
export const isLegacy = dialect === 'ext1' || dialect === 'ext3'
