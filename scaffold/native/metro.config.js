// e2r wrote this file once, and it is now yours.
const { getDefaultConfig, mergeConfig } = require('@react-native/metro-config')

module.exports = mergeConfig(getDefaultConfig(__dirname), {
  transformer: {
    // A class registers its names when its module loads, so no import may be put off.
    getTransformOptions: async () => ({ transform: { inlineRequires: false } }),
  },
})
