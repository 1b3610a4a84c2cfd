import { isDark, usePreferences } from '../editor/view/preferences';
import { DARK, LIGHT, type Palette } from '../paint/palette';

export const currentPalette = (): Palette => (isDark() ? DARK : LIGHT);

export const usePalette = (): Palette => usePreferences(currentPalette);

export function followTheme(): void {
  const apply = (): void => {
    document.documentElement.dataset.theme = isDark() ? 'dark' : 'light';
  };
  usePreferences.subscribe(apply);
  // An empty change is enough to have everything that depends on the theme look again.
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => usePreferences.setState({}));
  apply();
}
