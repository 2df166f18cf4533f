import type { Page } from 'playwright-core'

/** The longest task on the page's main thread while the action and its saving go on. */
export async function longestBlock(page: Page, action: () => Promise<unknown>) {
  const browser = page.context().browser()!
  await browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline'] })
  await action()
  await page.waitForTimeout(350)
  const { traceEvents } = JSON.parse(String(await browser.stopTracing()))
  const threads = traceEvents.filter((event) => event.args?.name === 'CrRendererMain')
  const tasks = traceEvents.filter(
    ({ name, pid, tid }) => name === 'RunTask' && threads.some((it) => it.pid === pid && it.tid === tid),
  )
  if (tasks.length === 0) throw new Error('The trace holds no tasks of the page.')
  const longest = (key: string) => Math.round(Math.max(...tasks.map((task) => task[key] ?? 0)) / 1000)
  return `${longest('dur')} ms (${longest('tdur')} ms of CPU)`
}
