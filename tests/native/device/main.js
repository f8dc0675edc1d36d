// Stands for a project's index.js.
import './globals.js'
import { AppRegistry } from 'react-native'
import { createApp } from 'runtime'

const App = createApp({ server: location.origin, load: () => require('application') })

AppRegistry.registerComponent('test', () => App)
AppRegistry.runApplication('test', { rootTag: document.getElementById('root') })
