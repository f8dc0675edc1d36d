export { Box } from './Box'
export { setProviders } from './stage'
