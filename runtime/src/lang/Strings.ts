import { interpolate } from './interpolate'
import { textFunctions } from './text'

export const Strings = { ...textFunctions, format: interpolate }
