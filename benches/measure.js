// What the browser benchmarks share.

export const median = values => values.toSorted((first, second) => first - second)[values.length >> 1]

/**
 * Returns a function that runs `work` in the page, and gives the milliseconds of processor time that the page's thread
 * spent. A busy machine disturbs that less than the clock.
 */
export async function threadTimer({ page, errors }) {
  const session = await page.context().newCDPSession(page)
  await session.send('Performance.enable')
  const now = async () => {
    const { metrics } = await session.send('Performance.getMetrics')
    return metrics.find(({ name }) => name === 'ThreadTime').value * 1000
  }
  return async (work, argument) => {
    const start = await now()
    await page.evaluate(work, argument)
    const spent = (await now()) - start
    if (errors.length) throw new Error(`the page reported: ${errors[0]}`)
    return spent
  }
}

export function printTimes(step, ext, e2r) {
  console.log(`${step.padEnd(12)} Ext ${ext.toFixed(1)} ms, e2r ${e2r.toFixed(1)} ms, ratio ${(e2r / ext).toFixed(2)}`)
}
