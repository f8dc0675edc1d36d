import fs from 'node:fs'

/** Replaces the screenshot `right` with one that has `left` beside it. */
export async function joinShots(browser, left, right) {
  const image = file => `<img src="data:image/png;base64,${fs.readFileSync(file, 'base64')}" width="800">`
  const page = await browser.newPage({ viewport: { width: 1610, height: 546 } })
  await page.setContent(`<body style="margin:0;display:flex;gap:10px;background:black">${image(left)}${image(right)}`)
  await page.screenshot({ path: right })
  await page.close()
}
