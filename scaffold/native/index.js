// e2r wrote this file once, and it is now yours.
import { AppRegistry } from 'react-native'
import { name } from './package.json'
import { createApp } from './src/runtime'

const App = createApp({
  // Where the web application was served from, such as 'https://example.com/app/'. Relative addresses start here.
  server: undefined,
  // The application loads once storage has been read, since it expects `localStorage` to answer at once.
  load: () => require('./src/index'),
})

AppRegistry.registerComponent(name, () => App)
