import { adminTour } from '../adminDashboard.js'

export default adminTour('modern', {
  'Search results': 'Messages',
  FAQ: 'General',
  Widgets: 'Followers',
  'Lock Screen': 'Please enter your password to resume',
  Register: 'Create an Account',
  'Password Reset': 'Reset Password',
})
