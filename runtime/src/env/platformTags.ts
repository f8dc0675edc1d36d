import { isModern } from '../edition'
import { browser, os, supports } from './device'

/** What `platformConfig` rules can test. */
export const platformTags: Record<string, boolean> = {
  classic: !isModern,
  modern: isModern,
  desktop: os.is('Desktop'),
  tablet: os.is('Tablet'),
  phone: os.is('Phone'),
  touch: supports.Touch,
  ios: os.is('iOS'),
  iphone: os.is('iPhone'),
  ipad: os.is('iPad'),
  android: os.is('Android'),
  windows: os.is('Windows'),
  chrome: browser.is('Chrome'),
  firefox: browser.is('Firefox'),
  safari: browser.is('Safari'),
  webkit: browser.is('WebKit'),
  cordova: browser.is('Cordova'),
}

/** Whether any of the tags holds. A tag that starts with `!` holds where the plain one does not. */
export function filterPlatform(tags: string | string[]): boolean {
  return [tags].flat().some(tag => tag.startsWith('!') !== Boolean(platformTags[tag.replace('!', '')]))
}
