// React Native for Web, with the device's services that it lacks.
export * from 'react-native-web'

const backListeners = []

/** Presses Android's back button, and returns whether the application took it. */
window.pressBack = () => backListeners.some(listener => listener())

export const BackHandler = { addEventListener: (_, listener) => backListeners.push(listener) }

/** A change of the page's hash stands for a link into the application. */
export const Linking = {
  getInitialURL: async () => location.href,
  addEventListener: (_, listener) => addEventListener('hashchange', () => listener({ url: location.href })),
  openURL: async url => window.trace('opened', url),
}

export const DevSettings = { reload() {} }
