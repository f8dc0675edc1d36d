/** Nothing hovers on a touch screen. */
export const QuickTips = { init(): void {} }
