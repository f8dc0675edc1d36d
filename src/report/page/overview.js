// How much is left, and where to start.
import { element, fileLink, fileList, report, table } from './dom.js'

function share(label, part, whole) {
  return element(
    'div',
    { class: 'share' },
    element('strong', {}, whole ? `${Math.floor((100 * part) / whole)}%` : '–'),
    `${label}: ${part} of ${whole}`,
    element('progress', { value: String(part), max: whole || 1, 'aria-label': label }),
  )
}

export function overview() {
  const { summary } = report
  const node = element(
    'div',
    {},
    element(
      'div',
      { class: 'shares' },
      share('Files with no gap', summary.filesWithoutGaps, summary.files),
      share('Views in function form', summary.functionViews, summary.views),
      share('Files ejected', summary.ejectedFiles, summary.files),
    ),
    table(
      'Files with errors',
      ['File', 'First error'],
      report.files.filter(file => file.errors),
      file => [fileLink(file.path), file.diagnostics.find(({ severity }) => severity === 'error').message],
    ),
    table('Ejected files to bring up to date', ['File', 'Change'], report.ejectedChanges, change => [
      change.file,
      [change.message, change.detail && element('pre', {}, change.detail)],
    ]),
    table('Gaps, by the number of files that each blocks', ['Cause', 'Code', 'Places', 'Blocks'], report.gaps, gap => [
      [gap.message, element('div', { class: 'faint' }, gap.advice)],
      gap.code,
      gap.count,
      fileList(gap.files),
    ]),
    table('An order in which to take files over, leaves first', ['Step', 'Files'], report.order, (paths, index) => [
      index + 1,
      fileList(paths),
    ]),
    table('Import cycles', ['Kind', 'Files'], report.cycles, cycle => [cycle.kind, fileList(cycle.files)]),
    table('Why views stay classes', ['View', 'Reason'], report.classFormViews, view => [
      fileLink(view.file, view.class),
      view.reason,
    ]),
    table('Unconverted xtypes', ['xtype', 'Uses', 'Configs'], report.unconvertedXtypes, use => [
      use.xtype,
      use.count,
      use.configs.join(', '),
    ]),
    table('Places that insert raw HTML', ['Place', 'Value'], report.rawHtml, place => [
      fileLink(place.file, `${place.file}:${place.line}`),
      place.message,
    ]),
    table('Most-called methods', ['Method', 'Calls'], report.methodCalls, calls => [calls.name, calls.count]),
  )
  return { node, show() {} }
}
