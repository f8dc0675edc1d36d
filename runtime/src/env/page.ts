// What the shared code needs of the page. The native target has its own version of this file.

export function pageBody(): HTMLElement {
  return document.body
}

export function pageSize(): { width: number; height: number } {
  return { width: window.innerWidth, height: window.innerHeight }
}

/** Adding the same listener again has no effect. */
export function onPageResize(listener: () => void): void {
  window.addEventListener('resize', listener)
}

/** The address to request for `url`. A browser resolves a relative one by itself. */
export function addressOf(url: string): string {
  return url
}
