// Supplies the globals that the shared code counts on and Hermes lacks. It has to load before anything else.
import { Dimensions, Platform } from 'react-native'
import type { Options } from '../types'
import { deviceStorage, memoryStorage } from './storage'

/** Android's own threshold, in points along the shorter side. */
const TABLET_WIDTH = 600

/** Says what a browser on this device would, which is where `Ext.os` and `platformConfig` look. */
function userAgent(): string {
  const { width, height } = Dimensions.get('screen')
  const isTablet = Math.min(width, height) >= TABLET_WIDTH
  if (Platform.OS === 'ios') return `${isTablet ? 'iPad' : 'iPhone'}; CPU OS ${Platform.Version.replaceAll('.', '_')}`
  return `Android ${Platform.OS === 'android' ? Platform.constants.Release : 0}${isTablet ? '' : '; Mobile'}`
}

const globals: Options = globalThis

globals.navigator ??= {}
globals.navigator.userAgent ??= userAgent()
globals.navigator.maxTouchPoints ??= 1
globals.localStorage ??= deviceStorage
globals.sessionStorage ??= memoryStorage()
globals.reportError ??= (error: unknown) => console.error(error)
// Lists test their arguments against it.
globals.Element ??= class {}
// Hermes tells nobody what it has collected, so the data of a store is freed only by `destroy`.
globals.FinalizationRegistry ??= class {
  register(): void {}
  unregister(): void {}
}
