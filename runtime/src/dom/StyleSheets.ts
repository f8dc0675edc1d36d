import type { Foreign, Options } from '../types'
import { hyphenate } from './styles'

function rulesOf(sheet: CSSStyleSheet): CSSRule[] {
  try {
    return [...sheet.cssRules]
  } catch {
    // A sheet from another origin can't be read.
    return []
  }
}

function attach(node: HTMLElement, id?: string): Foreign {
  if (id) node.id = id
  return document.head.appendChild(node)
}

export const StyleSheets = {
  createStyleSheet(text: string, id?: string): CSSStyleSheet {
    return attach(Object.assign(document.createElement('style'), { textContent: text }), id).sheet
  },

  removeStyleSheet(sheet: Foreign): void {
    ;(typeof sheet === 'string' ? document.getElementById(sheet) : sheet.ownerNode)?.remove()
  },

  swapStyleSheet(id: string, href: string): void {
    StyleSheets.removeStyleSheet(id)
    attach(Object.assign(document.createElement('link'), { rel: 'stylesheet', href }), id)
  },

  createRule(sheet: CSSStyleSheet, selector: string, text: string = ''): CSSRule {
    return sheet.cssRules[sheet.insertRule(`${selector} {${text}}`, sheet.cssRules.length)]
  },

  /** Every style rule, by each of its selectors in lower case. */
  getRules(): Record<string, CSSStyleRule> {
    const rules = [...document.styleSheets].flatMap(rulesOf).filter(rule => rule instanceof CSSStyleRule)
    return Object.fromEntries(
      rules.flatMap(rule => rule.selectorText.split(',').map(each => [each.trim().toLowerCase(), rule])),
    )
  },

  refreshCache: (): Options => StyleSheets.getRules(),

  getRule(selectors: string | string[]): CSSStyleRule | undefined {
    const rules = StyleSheets.getRules()
    return [selectors]
      .flat()
      .map(selector => rules[selector.toLowerCase()])
      .find(Boolean)
  },

  updateRule(selectors: string | string[], name: string | Options, value?: string): boolean {
    const rule = StyleSheets.getRule(selectors)
    for (const [key, each] of Object.entries(typeof name === 'string' ? { [name]: value } : name)) {
      rule?.style.setProperty(hyphenate(key), each)
    }
    return Boolean(rule)
  },

  deleteRule(selector: string): void {
    const rule = StyleSheets.getRule(selector)
    rule?.parentStyleSheet?.deleteRule(rulesOf(rule.parentStyleSheet).indexOf(rule))
  },
}
