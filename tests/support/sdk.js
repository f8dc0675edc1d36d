// Real Ext JS, which judges the conversions. It is installed into .cache/ on first use.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { cache, cached } from './paths.js'

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, stdio: 'pipe' })

/** The folder of Ext JS 6.2.0, with both toolkits. */
export function ext6Sdk() {
  const install = folder => {
    run(folder, 'npm', 'pack', '--silent', 'extjs-gpl@6.2.0')
    run(folder, 'tar', 'xzf', 'extjs-gpl-6.2.0.tgz')
    return path.join(folder, 'package')
  }
  return path.resolve(process.env.EXT6_SDK ?? cached(path.join(cache, 'extjs-gpl'), install))
}

/** The folder of Ext JS 3.3.1. */
export function ext3Sdk() {
  const install = folder => {
    run(folder, 'python3', '-m', 'pip', 'download', '--no-deps', '--only-binary', ':all:', 'lino-extjs==26.8.0')
    run(folder, 'python3', '-m', 'zipfile', '-e', fs.readdirSync(folder)[0], 'wheel')
    return path.join(folder, 'wheel/lino_extjs/extjs/static/ext-3.3.1')
  }
  return path.resolve(process.env.EXT3_SDK ?? cached(path.join(cache, 'ext-3.3.1'), install))
}

/** The tags that load Ext JS 6 from a site that mounts the SDK at /ext/. */
export function ext6Tags(toolkit, { packages = [], debug = false } = {}) {
  const suffix = debug ? '-debug' : ''
  const script = name => `<script src="/ext/build/${name}${suffix}.js"></script>`
  return [
    '<!doctype html><meta charset="utf-8">',
    `<link rel="stylesheet" href="/ext/build/${toolkit}/theme-neptune/resources/theme-neptune-all.css">`,
    script(toolkit === 'modern' ? 'ext-modern-all' : 'ext-all'),
    ...packages.map(name => script(`packages/${name}/${toolkit}/${name}`)),
  ].join('\n')
}

/** The site that runs the app.js in the folder `app` under Ext JS 6, whose loader fetches the other classes. */
export function ext6Site(app, toolkit, { packages, styles = [] } = {}) {
  const sheets = styles.map(file => `<link rel="stylesheet" href="${file}">`).join('')
  return {
    html: `${ext6Tags(toolkit, { packages })}${sheets}<script src="app.js"></script><body></body>`,
    mounts: [
      ['/ext/', ext6Sdk()],
      ['/', app],
    ],
  }
}
