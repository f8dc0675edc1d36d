import assert from 'node:assert/strict'
import { execFile } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { after, before, describe, it } from 'node:test'
import { promisify } from 'node:util'
import { compare, recorded } from '../parity/play.js'
import { launchBrowser } from '../support/browser.js'
import { readJson, root } from '../support/paths.js'
import { importRuntime } from '../support/runtime.js'
import { ext6Sdk } from '../support/sdk.js'
import { playCase, playOnPhone } from './play.js'
import { convertForNative, packages } from './project.js'

const run = (cwd, command, ...args) =>
  promisify(execFile)(command, args, { cwd, timeout: 280_000, maxBuffer: Infinity }).catch(error => {
    throw new Error(`${error.message}\n${error.stdout}`)
  })

const CASES = `app-routes data-grid-modern data-records first-hello lang-classes lang-cycle lang-library lang-modernize
  view-binding-modern view-form-modern view-functions`.split(/\s+/)

describe('on React Native for Web, at the size of a phone', () => {
  let browser
  before(async () => {
    browser = await launchBrowser()
  })
  after(() => browser?.close())

  for (const name of CASES) {
    const folder = path.join(root, 'tests/parity/cases', name)
    it(`${name} behaves as its original does`, async () => compare(folder, await playCase(browser, folder)))
  }

  it('view-modern behaves as its original does, but for its use of an element', async () => {
    const folder = path.join(root, 'tests/parity/cases/view-modern')
    const steps = readJson(path.join(folder, 'case.json')).steps.filter(([, text]) => text !== 'Early element')
    const options = { steps, tolerated: /Access to the DOM/ }
    const expected = recorded(folder).filter(line => line !== 'element tapped')
    const lines = await playOnPhone(browser, 'view-modern', path.join(folder, 'source'), options)
    assert.deepEqual(lines, expected)
  })

  it('markup, pickers, dialogs, storage and a long grid work', async () => {
    const folder = path.join(import.meta.dirname, 'fixtures/phone')
    const { steps, traced } = readJson(path.join(folder, 'script.json'))
    const lines = await playOnPhone(browser, 'phone', folder, { steps })
    assert.deepEqual(
      lines.map(line => line.replace(/127\.0\.0\.1:\d+/, 'server')),
      traced,
    )
  })
})

describe('Metro bundles', () => {
  const applications = {
    example: () => convertForNative(path.join(root, 'examples/helpdesk'), 'example'),
    'Admin Dashboard': () =>
      convertForNative(path.join(ext6Sdk(), 'templates/admin-dashboard'), 'admin', ['--toolkit', 'modern']),
  }
  for (const [name, convert] of Object.entries(applications)) {
    it(`the ${name} for Android and iOS, with no package of the web`, async () => {
      const out = convert()
      // Packages are found above the project, and Metro looks only where it is told to.
      fs.appendFileSync(
        path.join(out, 'metro.config.js'),
        `module.exports.watchFolders = [${JSON.stringify(path.resolve(out, '../node_modules'))}]\n`,
      )
      fs.symlinkSync('../node_modules', path.join(out, 'node_modules'))
      for (const platform of ['android', 'ios']) {
        const map = `dist/${platform}.map`
        await run(out, 'npm', 'run', `build:${platform}`, '--', '--minify', 'false', '--sourcemap-output', map)
        const { sources } = readJson(path.join(out, map))
        assert.ok(sources.some(file => file.endsWith('src/app.js') || file.endsWith('src/app.jsx')))
        assert.deepEqual(
          sources.filter(file => /blueprintjs|react-dom|react-native-web|\.css$/.test(file)),
          [],
        )
      }
    })
  }
})

it('the runtime passes strict type checks', async () => {
  const out = convertForNative(path.join(import.meta.dirname, 'fixtures/phone'), 'types')
  const config = { extends: path.join(root, 'runtime/tsconfig.json'), include: ['src/runtime'] }
  fs.writeFileSync(path.join(out, 'tsconfig.json'), JSON.stringify(config))
  await run(root, process.execPath, 'node_modules/typescript-native/bin/tsc', '-p', out)
})

it('the compiler accepts the tags and styles that the runtime shows', async () => {
  const shown = await importRuntime(['../native/template/tags', '../native/platform/styles'])
  assert.deepEqual(readJson(path.join(root, 'passes/data/native.json')), {
    tags: Object.keys({ ...shown.INLINE_TAGS, ...shown.BLOCK_TAGS }).sort(),
    styles: Object.keys({ ...shown.VIEW_STYLES, ...shown.TEXT_STYLES }).sort(),
  })
})

it('the output asks for the packages that are tested', () => {
  const { dependencies, devDependencies } = readJson(path.join(root, 'scaffold/native/package.json'))
  const tested = readJson(path.join(packages(), 'package.json')).dependencies
  assert.deepEqual({ ...tested, ...dependencies, ...devDependencies }, tested)
})
