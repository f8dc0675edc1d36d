// e2r wrote this file once, and it is now yours.
const typescript = (test, isTSX) => ({
  test,
  // The runtime's `declare` fields are types alone, and must not become properties.
  plugins: [['@babel/plugin-transform-typescript', { isTSX, allowDeclareFields: true }]],
})

module.exports = {
  presets: ['module:@react-native/babel-preset'],
  plugins: [
    '@babel/plugin-transform-class-static-block',
    // The HTML parser has this syntax.
    '@babel/plugin-transform-export-namespace-from',
    // The preset turns the methods of an override into plain functions, in which `super` would be an error.
    '@babel/plugin-transform-object-super',
  ],
  overrides: [typescript(/\.ts$/, false), typescript(/\.tsx$/, true)],
}
