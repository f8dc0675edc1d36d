// The browser and the system, under Ext's names. Only browsers that can run React are told apart.
import type { Options } from '../types'
import { Version } from './Version'

const userAgent = globalThis.navigator?.userAgent ?? ''
const hasTouch = globalThis.navigator?.maxTouchPoints > 0

/** The first of the candidates that the user agent names, with its version. */
function detect(candidates: Record<string, RegExp>): [string, Version] {
  const [name, pattern] = Object.entries(candidates).find(([, each]) => each.test(userAgent)) ?? ['Other', /$/]
  return [name, new Version(pattern.exec(userAgent)?.[1] ?? '')]
}

/** A test that is both called, as `is('Chrome')`, and read, as `is.Chrome`. */
function flags(names: (string | false)[]): ((name: string) => boolean) & Options {
  const is: ((name: string) => boolean) & Options = name => Boolean(is[name])
  for (const name of names) if (name) is[name] = is[name.toLowerCase()] = true
  return is
}

const [browserName, browserVersion] = detect({
  Opera: /OPR\/([\d.]+)/,
  ChromeiOS: /CriOS\/([\d.]+)/,
  Firefox: /Firefox\/([\d.]+)/,
  Chrome: /Chrome\/([\d.]+)/,
  Safari: /Version\/([\d.]+).*Safari/,
})
const [engineName, engineVersion] = detect({ WebKit: /AppleWebKit\/([\d.]+)/, Gecko: /Gecko\/([\d.]+)/ })
const [systemName, systemVersion] = detect({
  iOS: /i(?:Phone|Pad|Pod).*? OS ([\d_]+)/,
  Android: /Android ([\d.]+)/,
  MacOS: /Mac/,
  Windows: /Win/,
  Linux: /Linux/,
})
const isMobile = systemName === 'iOS' || systemName === 'Android'
const isTablet = /iPad/.test(userAgent) || (systemName === 'Android' && !/Mobile/.test(userAgent))
const requestedType = /deviceType=(Tablet|Phone)/.exec(globalThis.location?.search)?.[1]
const deviceType = requestedType ?? (isTablet ? 'Tablet' : isMobile ? 'Phone' : 'Desktop')
const isWebView = ['cordova', 'Cordova', 'PhoneGap'].some(name => name in globalThis)

export const browser = {
  name: browserName,
  version: browserVersion,
  engineName,
  engineVersion,
  userAgent,
  identity: userAgent,
  isStrict: true,
  isSecure: globalThis.location?.protocol === 'https:',
  is: flags([
    browserName,
    browserName + browserVersion.major,
    engineName,
    isWebView && 'WebView',
    isWebView && 'Cordova',
  ]),
}

export const os = {
  name: systemName,
  version: systemVersion,
  deviceType,
  is: flags([
    systemName,
    isMobile && systemName + systemVersion.major,
    systemName === 'MacOS' && 'Mac',
    /iPhone|iPad|iPod/.exec(userAgent)?.[0] ?? false,
    deviceType,
  ]),
}

/** `Ext.isChrome` and its kind. */
export const browserFlags = {
  isChrome: browserName === 'Chrome',
  isFirefox: browserName === 'Firefox',
  isOpera: browserName === 'Opera',
  isSafari: browserName === 'Safari',
  isGecko: engineName === 'Gecko',
  isWebKit: engineName === 'WebKit',
  isAndroid: systemName === 'Android',
  isiOS: systemName === 'iOS',
  isLinux: systemName === 'Linux',
  isMac: systemName === 'MacOS',
  isWindows: systemName === 'Windows',
  isSecure: browser.isSecure,
  isStrict: true,
  isBorderBox: true,
  chromeVersion: browserName === 'Chrome' ? browserVersion.major : 0,
  firefoxVersion: browserName === 'Firefox' ? browserVersion.major : 0,
  operaVersion: browserName === 'Opera' ? browserVersion.major : 0,
  safariVersion: browserName === 'Safari' ? browserVersion.major : 0,
  webKitVersion: engineName === 'WebKit' ? engineVersion.major : 0,
  ieVersion: 0,
  /** Stands for each browser that can't run the converted application. */
  isObsolete: false,
}

const STANDARD = `Audio AudioTag Canvas ClassList ComputedStyle CreateContextualFragment CSS3BorderRadius CSS3BoxShadow
  CSS3DTransform CSS3LinearGradient Css3dTransforms CssAnimations CssPointerEvents CssTransforms CssTransitions Float
  GeoLocation Geolocation Hashchange History LocalStorage MouseEnterLeave MouseWheel Opacity Placeholder PointerEvents
  Range Svg Transitions Video WebSockets XHR2 XHRUploadProgress`

export const supports: Options = {
  ...Object.fromEntries(STANDARD.split(/\s+/).map(name => [name, true])),
  Touch: hasTouch,
  TouchEvents: 'ontouchstart' in globalThis,
}

export const feature = { has: Object.assign((name: string) => Boolean(supports[name]), supports) }
