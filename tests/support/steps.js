// The steps of a script. They find things by visible text, placeholder or field name, so they hold for any markup.
import { setTimeout as sleep } from 'node:timers/promises'

/** The milliseconds that a step may take. */
export const PATIENCE = Number(process.env.PATIENCE ?? 8000)
const CHECKS = ['see', 'absent', 'value', 'count', 'above', 'left']

function stepsFor(page) {
  const shown = locator => locator.filter({ visible: true })
  const control = text =>
    shown(page.getByText(text, { exact: true }).or(page.getByPlaceholder(text, { exact: true }))).last()
  const field = name => shown(page.locator(`input[name="${name}"], textarea[name="${name}"]`)).last()
  const pageText = test =>
    page.waitForFunction(
      ([text, wanted]) => document.body.innerText.replace(/\s+/g, ' ').includes(text) === wanted,
      test,
    )
  const eventually = async (read, holds) => {
    for (const end = Date.now() + PATIENCE; ; await sleep(50)) {
      const found = await read()
      if (holds(found)) return
      if (Date.now() > end) throw new Error(`found ${JSON.stringify(found)}`)
    }
  }
  // An element that is replaced while it is measured has no box.
  const placed = holds => (first, second) =>
    eventually(
      async () => [await control(first).boundingBox(), await control(second).boundingBox()],
      ([a, b]) => a && b && holds(a, b),
    )
  return {
    click: text => control(text).click({ force: true }),
    dblclick: text => control(text).dblclick({ force: true }),
    rightclick: text => control(text).click({ force: true, button: 'right' }),
    clickOn: (selector, index = 0) => shown(page.locator(selector)).nth(index).click({ force: true }),
    hover: text => control(text).hover({ force: true }),
    // `offset` is how far below the middle of the target to let go, in pixels.
    drag: async (text, targetText, offset = 0) => {
      await control(text).hover({ force: true })
      const { x, y, width, height } = await control(targetText).boundingBox()
      await page.mouse.down()
      await page.mouse.move(x + Math.min(width / 2, 20), y + height / 2 + offset, { steps: 8 })
      await sleep(100)
      await page.mouse.up()
    },
    fill: async (name, text) => {
      await field(name).click({ force: true })
      await page.keyboard.press('ControlOrMeta+A')
      await page.keyboard.press('Backspace')
      await page.keyboard.type(text)
      await page.keyboard.press('Tab')
    },
    type: text => page.keyboard.type(text),
    press: key => page.keyboard.press(key),
    goto: hash =>
      page.evaluate(target => {
        location.hash = target
      }, hash),
    back: () => page.goBack(),
    reload: () => page.reload(),
    see: text => pageText([text, true]),
    absent: text => pageText([text, false]),
    value: (name, text) =>
      eventually(
        () => field(name).inputValue(),
        found => found === text,
      ),
    count: (selector, n) =>
      eventually(
        () => shown(page.locator(selector)).count(),
        found => found === n,
      ),
    above: placed((a, b) => a.y + a.height <= b.y + 1),
    left: placed((a, b) => a.x + a.width <= b.x + 1),
    until: label => page.waitForFunction(start => window.traced.some(line => line.startsWith(start)), label),
  }
}

/** Plays `steps`, each `[verb, ...words]`. A failure names the step, and the first of the page's `errors`. */
export async function playSteps(page, steps, errors) {
  const actions = stepsFor(page)
  page.setDefaultTimeout(PATIENCE)
  for (const [verb, ...words] of steps) {
    if (!Object.hasOwn(actions, verb)) throw new Error(`there is no step "${verb}"`)
    try {
      await actions[verb](...words)
    } catch (cause) {
      throw new Error(`step ${JSON.stringify([verb, ...words])}: ${errors[0] ?? cause.message}`, { cause })
    }
    if (!CHECKS.includes(verb)) await sleep(250)
  }
  if (errors.length) throw new Error(`the page reported: ${errors[0]}`)
}
