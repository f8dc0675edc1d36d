// Converted components carry Ext's class names for the application's CSS. Sencha's own rules for those names, such as
// `.x-box-item { position: absolute }`, would wreck them, so the theme is kept to real Ext JS's elements.

const CONVERTED = '[class*="e2r-"]'
const within = (selector: string): string => `${selector}, ${selector} *`
const REAL_ONLY = `:where(:not(${within(CONVERTED)}), .e2r-hosted :not(${within(`.e2r-hosted ${CONVERTED}`)}))`

/** Rules that every classic or modern theme has, and no other stylesheet. */
const THEME_MARK = /^\.x-(border-box|unsized)\b/

const seen = new WeakSet<CSSStyleSheet>()

export function confineTheme(): void {
  for (const sheet of document.styleSheets) {
    if (seen.has(sheet)) continue
    seen.add(sheet)
    const rules = styleRules(sheet)
    if (!rules.some(rule => THEME_MARK.test(rule.selectorText))) continue
    for (const rule of rules) rule.selectorText = rule.selectorText.split(',').map(confine).join(',')
  }
}

function confine(selector: string): string {
  // A pseudo-element has to stay last.
  return selector.includes('.x-') ? selector.replace(/(::.*)?$/, `${REAL_ONLY}$1`) : selector
}

function styleRules(parent: CSSStyleSheet | CSSGroupingRule): CSSStyleRule[] {
  return readableRules(parent).flatMap(rule => {
    if (rule instanceof CSSStyleRule) return rule
    if (rule instanceof CSSImportRule) return rule.styleSheet ? styleRules(rule.styleSheet) : []
    return rule instanceof CSSGroupingRule ? styleRules(rule) : []
  })
}

function readableRules(parent: CSSStyleSheet | CSSGroupingRule): CSSRule[] {
  try {
    return [...parent.cssRules]
  } catch {
    const { href } = parent as CSSStyleSheet
    console.warn(
      `If ${href} is an Ext JS theme, load it with the crossorigin attribute, or it distorts converted views`,
    )
    return []
  }
}
