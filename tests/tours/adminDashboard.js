/**
 * The tour of Sencha's Admin Dashboard. `texts` maps an entry of the menu to what its page says, for the pages that
 * differ between the toolkits.
 */
export function adminTour(toolkit, texts) {
  const shown = {
    Email: 'Compose',
    Profile: 'About Me',
    Forms: 'Register Today',
    Charts: 'Area Chart',
    'Blank Page': 'Coming Soon!',
    '404 Error': "Seems you've hit a wall!",
    '500 Error': 'Something went wrong',
    Login: 'Sign into your account',
    Dashboard: 'TODO List',
    ...texts,
  }
  const open = entry => [
    ['click', entry],
    ['see', shown[entry]],
  ]
  // These pages cover the menu.
  const openAndLeave = entry => [...open(entry), ['back'], ['absent', shown[entry]]]
  return {
    source: 'templates/admin-dashboard',
    built: 'build/examples/admin-dashboard',
    query: `?${toolkit}`,
    toolkit,
    usesUx: true,
    gaps: [],
    steps: [
      ['see', shown.Dashboard],
      ...['Email', 'Profile', 'Search results', 'FAQ', 'Widgets', 'Forms', 'Charts'].flatMap(open),
      ['click', 'Pages'],
      ...open('Blank Page'),
      ...['404 Error', '500 Error', 'Lock Screen', 'Login', 'Register', 'Password Reset'].flatMap(openAndLeave),
      ...open('Dashboard'),
    ],
  }
}
