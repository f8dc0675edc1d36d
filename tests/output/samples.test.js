// Sencha's two largest samples, converted as they are: the code has to be sound, read as React, and build.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { test } from 'node:test'
import { ESLint } from 'eslint'
import hooks from 'eslint-plugin-react-hooks'
import globals from 'globals'
import { convert, e2r } from '../support/convert.js'
import { withScratch } from '../support/paths.js'
import { buildForProduction } from '../support/production.js'
import { ext6Sdk } from '../support/sdk.js'

const SAMPLES = ['templates/admin-dashboard', 'examples/kitchensink']

// A production build takes up to a minute, so by default only one runs.
const isBuilt = (sample, toolkit) => process.env.E2R_BUILD_ALL || (sample === SAMPLES[0] && toolkit === 'modern')

async function lint(out) {
  const config = {
    files: ['**/*.{js,jsx}'],
    languageOptions: { globals: globals.browser, parserOptions: { ecmaFeatures: { jsx: true } } },
    linterOptions: { reportUnusedDisableDirectives: 'off' },
    plugins: { 'react-hooks': hooks },
    rules: { 'no-undef': 'error', 'react-hooks/rules-of-hooks': 'error' },
  }
  const results = await new ESLint({ cwd: out, overrideConfigFile: true, overrideConfig: [config] }).lintFiles('src')
  assert.ok(results.length > 50)
  return results.flatMap(({ filePath, messages }) =>
    messages.map(({ line, message }) => `${path.relative(out, filePath)}:${line}: ${message}`),
  )
}

for (const sample of SAMPLES) {
  for (const toolkit of ['classic', 'modern']) {
    test(`${sample} (${toolkit}) converts to sound code`, context =>
      withScratch(async scratch => {
        const [source, out] = [path.join(ext6Sdk(), sample), path.join(scratch, 'out')]
        convert(source, out, { args: ['--toolkit', toolkit] })
        assert.deepEqual(await lint(out), [])

        if (toolkit === 'modern') {
          const args = ['report', source, '--toolkit', toolkit, '--format', 'json']
          const { summary } = JSON.parse(execFileSync(e2r, args, { cwd: scratch, maxBuffer: Infinity }))
          context.diagnostic(`${summary.functionViews} of ${summary.views} views are functions`)
          assert.ok(summary.views > 50 && summary.functionViews >= 0.9 * summary.views, JSON.stringify(summary))
        }
        if (isBuilt(sample, toolkit)) {
          buildForProduction(out)
          assert.ok(fs.existsSync(path.join(out, 'dist/index.html')))
        }
      }))
  }
}
