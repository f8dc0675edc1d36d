// Shows the view that the address names, such as `#files/app.js`.
import { element, report } from './dom.js'
import { files } from './files.js'
import { graph } from './graph.js'
import { overview } from './overview.js'

const views = [
  { id: 'overview', title: 'Overview', create: overview },
  { id: 'files', title: 'Files', create: files },
  { id: 'graph', title: 'Graph', create: graph },
]

function route() {
  const [id, path = ''] = location.hash.slice(1).split('/')
  const view = views.find(view => view.id === id) ?? views[0]
  const tab = other => element('a', { href: `#${other.id}`, 'aria-current': other === view && 'page' }, other.title)
  document.querySelector('nav').replaceChildren(...views.map(tab))
  // A view is kept once made, and so are its search text and scroll position.
  view.made ??= view.create()
  if (!view.made.node.isConnected) document.querySelector('main').replaceChildren(view.made.node)
  view.made.show(decodeURIComponent(path))
}

if (report.name) document.querySelector('h1').textContent = document.title = `Migration report: ${report.name}`
addEventListener('hashchange', route)
route()
