export { asClass, extend } from './extend'
export { extended } from './extended'
