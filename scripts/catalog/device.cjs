// All that the native runtime reads from React Native's packages while it loads.
module.exports = {
  Dimensions: { get: () => ({ width: 390, height: 844 }) },
  Platform: { OS: 'ios', Version: '18.0' },
}
