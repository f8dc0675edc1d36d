import { clickOn, expectOne, reload } from '../steps.js'

export default {
  source: 'examples/classic/simple-tasks',
  built: 'build/examples/classic/simple-tasks',
  toolkit: 'classic',
  usesUx: true,
  gaps: [],
  steps: [
    ['see', 'All Lists'],
    ['click', 'Add a new task'],
    ['type', 'Water the plants'],
    ['press', 'Enter'],
    ['see', 'All Lists (1)'],
    ['dblclick', 'Water the plants'],
    ['press', 'Control+A'],
    ['type', 'Water the roses'],
    ['press', 'Enter'],
    ['see', 'Water the roses'],
    ['click', 'Water the roses'],
    clickOn('#mark-complete-btn'),
    expectOne('.tasks-completed-task'),
    reload,
    ['see', 'Water the roses'],
    expectOne('.tasks-completed-task'),
  ],
}
