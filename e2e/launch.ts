import { findChromium, findHeadlessShell } from '../.ci/browsers.mjs';

// Chromium preloads pages of its own toolbar for every window, which doubles the cost of a short test. The flag
// replaces Playwright's own list, so the features from that list which disturb input or take time are repeated.
const FEATURES_OFF = [
  'InitialWebUI,PreloadTopChromeWebUI,WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIReloadButton',
  'SpareRendererForSitePerProcess,PaintHolding,Translate,MediaRouter,OptimizationHints,HttpsUpgrades',
].join(',');

export const WHOLE_CHROMIUM = {
  executablePath: findChromium(),
  args: [`--disable-features=${FEATURES_OFF}`],
};

export const LIGHTEST_CHROMIUM = { ...WHOLE_CHROMIUM, executablePath: findHeadlessShell() ?? findChromium() };
