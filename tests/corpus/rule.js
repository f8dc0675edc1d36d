// When a converted page matches its original. README.md states the rule.
import { setTimeout as sleep } from 'node:timers/promises'
import { readWords } from './inPage.js'

export const POLL = 150

/**
 * Returns the page's words as soon as `isFinal` accepts them or it has `errors`, or once they have not changed for
 * `quiet` milliseconds.
 */
export async function settledWords({ page, errors }, { quiet, isFinal = () => false }) {
  let previous
  // Polls are counted rather than timed, so that a busy machine waits longer.
  for (let polls = 0, unchanged = 0; ; polls += 1) {
    await sleep(POLL)
    const words = await page.evaluate(readWords)
    unchanged = words.seen.join() === previous ? unchanged + 1 : 0
    previous = words.seen.join()
    const isDone = errors.length || (unchanged && isFinal(words))
    if (isDone || unchanged * POLL >= quiet || polls * POLL >= 3 * quiet) return words
  }
}

/**
 * Why a converted sample doesn't match; empty if it does. Rows differ in height and lists are virtualized, so a word
 * that one side has in sight need only be rendered on the other.
 */
export function differences(original, converted) {
  const lacking = (words, others) => words.filter(word => !others.includes(word))
  const line = (label, words) => (words.length ? [`${label} (${words.length}): ${words.slice(0, 14).join(' ')}`] : [])
  return [
    ...(converted.errors ?? []),
    ...line('placeholders', converted.placeholders),
    ...line('missing', lacking(original.seen, converted.rendered)),
    ...line('extra', lacking(converted.seen, original.rendered)),
  ]
}
