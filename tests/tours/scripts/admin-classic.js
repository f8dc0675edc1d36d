import { adminTour } from '../adminDashboard.js'

export default adminTour('classic', {
  'Search results': 'User Results',
  FAQ: 'Useful Tips',
  Widgets: 'John Doe',
  'Lock Screen': 'Session Expired',
  Register: 'Create an account',
  'Password Reset': 'Enter your email address for further reset instructions',
})
