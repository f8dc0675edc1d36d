export { bridged } from './bridged'
export { mountView } from './mountView'
export { reactComponent } from './reactComponent'
export { bridgeManifest } from './sdk'
