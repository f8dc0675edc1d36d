// A site is `{ html, mounts, answer }` for `serve`, with the `path` of its page and a `mapStack` for its errors.
import { openPage } from './browser.js'
import { serve } from './server.js'

/** Serves `site` to a new page, which is blank until `load` is called. `options` are those of `openPage`. */
export async function openSite(browser, site, options) {
  const server = await serve(site)
  try {
    const { page, errors } = await openPage(browser, server.origin, { mapStack: site.mapStack, ...options })
    return {
      page,
      errors,
      origin: server.origin,
      load: () => page.goto(server.origin + (site.path ?? '/'), { timeout: 60_000 }),
      close: () => page.close().finally(server.close),
    }
  } catch (error) {
    server.close()
    throw error
  }
}

/** Calls `use` with what `openSite` returns, and closes that afterwards. */
export async function withSite(browser, site, use, options) {
  const opened = await openSite(browser, site, options)
  try {
    return await use(opened)
  } finally {
    await opened.close()
  }
}
