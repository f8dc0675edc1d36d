// e2r wrote this file once, and it is now yours. What follows from e2r.toml is read from .e2r/webpack.json.
const fs = require('node:fs')
const path = require('node:path')
const ReactRefreshPlugin = require('@pmmmwh/react-refresh-webpack-plugin')
const HtmlPlugin = require('html-webpack-plugin')
const MinimizerPlugin = require('minimizer-webpack-plugin')
const { pages, port, proxy, sourceMaps } = require('./.e2r/webpack.json')

const publicFolder = path.join(__dirname, 'public')
const errorsFile = path.join(__dirname, '.e2r/cache/errors.json')

/** Copies public/ beside the bundle, but for the pages, which HtmlPlugin writes. */
function copyPublicFiles(compiler) {
  const isPage = file => pages.some(({ page }) => file === path.join(publicFolder, page))
  compiler.hooks.afterEmit.tap('copyPublicFiles', () => {
    fs.cpSync(publicFolder, compiler.outputPath, { recursive: true, filter: file => !isPage(file) })
  })
}

/** Shows the errors of the last conversion in the dev server's overlay. */
function showConversionErrors(compiler) {
  compiler.hooks.thisCompilation.tap('showConversionErrors', compilation => {
    const exists = fs.existsSync(errorsFile)
    compilation[exists ? 'fileDependencies' : 'missingDependencies'].add(errorsFile)
    for (const message of exists ? JSON.parse(fs.readFileSync(errorsFile, 'utf8')) : []) {
      compilation.errors.push(new compiler.webpack.WebpackError(message))
    }
  })
}

/** A page is taken as it is, so that nothing in it is read as a template. */
function pagePlugin({ page, entry }) {
  const file = path.join(publicFolder, page)
  const templateContent = ({ compilation }) => {
    compilation.fileDependencies.add(file)
    return fs.readFileSync(file, 'utf8')
  }
  return new HtmlPlugin({ filename: page, chunks: [entry], templateContent, cache: false, minify: false })
}

function scriptRule(test, parser, development) {
  const react = { runtime: 'automatic', development, refresh: development }
  return {
    test,
    include: path.join(__dirname, 'src'),
    extractSourceMap: sourceMaps,
    loader: 'swc-loader',
    options: { jsc: { target: 'es2022', parser, transform: { react } } },
  }
}

/** The back end answers what the project itself has no file for. */
function proxyRule([prefix, target]) {
  const isOwn = address => address === '/' || fs.existsSync(path.join(publicFolder, decodeURI(address)))
  return { context: address => address.startsWith(prefix) && !isOwn(address), target, changeOrigin: true }
}

module.exports = (env, { mode }) => {
  const development = mode === 'development'
  return {
    context: __dirname,
    entry: Object.fromEntries(pages.map(({ entry }) => [entry, `./src/${entry}.jsx`])),
    output: { filename: development ? '[name].js' : '[name].[contenthash].js', clean: true },
    devtool: (development || sourceMaps) && (sourceMaps ? 'source-map' : 'cheap-module-source-map'),
    resolve: { extensions: ['.js', '.jsx', '.ts', '.tsx', '.json'] },
    // webpack's own CSS support forgives the hacks in old stylesheets, as browsers do.
    experiments: { css: true },
    module: {
      rules: [
        scriptRule(/\.jsx?$/, { syntax: 'ecmascript', jsx: true }, development),
        scriptRule(/\.ts$/, { syntax: 'typescript' }, development),
        scriptRule(/\.tsx$/, { syntax: 'typescript', tsx: true }, development),
      ],
    },
    plugins: [
      ...pages.map(pagePlugin),
      ...(development ? [new ReactRefreshPlugin({ overlay: false }), showConversionErrors] : [copyPublicFiles]),
    ],
    // The minifier of webpack 5.114 drops an assignment before `null === x || void 0 === x`, and React then renders nothing.
    optimization: { minimizer: [new MinimizerPlugin({ minify: MinimizerPlugin.swcMinify })] },
    performance: false,
    stats: 'minimal',
    // One save may rewrite several files, which should be compiled together.
    watchOptions: { aggregateTimeout: 50 },
    devServer: {
      host: '127.0.0.1',
      port: port ?? 'auto',
      hot: true,
      static: publicFolder,
      proxy: Object.entries(proxy).map(proxyRule),
      client: { overlay: { errors: true, warnings: false } },
    },
  }
}
