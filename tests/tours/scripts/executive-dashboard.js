import { read } from '../steps.js'

export default {
  source: 'templates/executive-dashboard',
  built: 'build/examples/classic/executive-dashboard',
  toolkit: 'classic',
  gaps: [],
  steps: [
    read('Campaign Performance'),
    ['click', 'Performance'],
    ['see', 'AAPL'],
    ['click', 'Profit & Loss'],
    ['see', 'Q1 2010'],
    ['click', 'Company News'],
    read('All Posts'),
    ['back'],
    ['see', 'Q1 2010'],
  ],
}
