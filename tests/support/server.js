import fs from 'node:fs'
import http from 'node:http'
import path from 'node:path'

const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.xml': 'text/xml',
}

/**
 * Serves a site on loopback: `html` at the root, and files from `mounts`, a list of `[url prefix, folder]`.
 * `answer(request, url)` is asked first, and may return `{ status, type, body }`.
 */
export async function serve(site, answer = site.answer) {
  const { html, mounts = [] } = site
  const find = url => {
    if (url.pathname === '/' && html) return { type: TYPES['.html'], body: html }
    const wanted = url.pathname === '/' ? '/index.html' : path.posix.normalize(decodeURI(url.pathname))
    const file = mounts
      .filter(([prefix]) => wanted.startsWith(prefix))
      .map(([prefix, folder]) => path.join(folder, wanted.slice(prefix.length)))
      .find(candidate => fs.existsSync(candidate) && fs.statSync(candidate).isFile())
    if (!file) return { status: 404, type: 'text/plain', body: '' }
    return { type: TYPES[path.extname(file)] ?? 'application/octet-stream', body: fs.readFileSync(file) }
  }
  const server = http.createServer(async (request, response) => {
    try {
      const url = new URL(request.url, 'http://localhost')
      const { status = 200, type = TYPES['.json'], body } = (await answer?.(request, url)) ?? find(url)
      response.writeHead(status, { 'content-type': `${type}; charset=utf-8` }).end(body)
    } catch (error) {
      // A page may send a malformed address, or give up on a request. Any other error is the test's own.
      const isPages = error instanceof URIError || ['ECONNRESET', 'ERR_INVALID_URL'].includes(error.code)
      response.writeHead(isPages ? 400 : 500).end()
      if (!isPages) throw error
    }
  })
  await new Promise(done => server.listen(0, '127.0.0.1', done))
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections()
      server.close()
    },
  }
}
