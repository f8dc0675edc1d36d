// The back end of a case.
import { text as readBody } from 'node:stream/consumers'

// Parameter and key order carry no meaning, and `_dc` is only a cache buster.
function describeRequest(request, url, body) {
  const sortKeys = (_, value) =>
    value && typeof value === 'object' && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort())
      : value
  const canonical = text => {
    try {
      return JSON.stringify(JSON.parse(text), sortKeys)
    } catch {
      return text
    }
  }
  const form = text =>
    [...new URLSearchParams(text)]
      .filter(([key]) => key !== '_dc')
      .map(([key, value]) => `${key}=${canonical(value)}`)
      .sort()
      .join('&')
  const isForm = (request.headers['content-type'] ?? '').includes('urlencoded')
  return [request.method, url.pathname, form(url.search), isForm ? form(body) : canonical(body)]
    .filter(Boolean)
    .join(' ')
}

/** Answers requests under /api/ from the first entry of `api` that matches, and adds a line to `requests` for each. */
export const mockApi = (api, requests) => async (request, url) => {
  if (!url.pathname.startsWith('/api/')) return undefined
  const line = describeRequest(request, url, await readBody(request))
  requests.push(line)
  const { status, body } = api.find(({ match }) => new RegExp(match).test(line)) ?? { status: 404, body: {} }
  return { status, body: JSON.stringify(body) }
}
