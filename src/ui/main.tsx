import './theme.css';
import './kit/kit.css';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { followDocument } from '../editor/allocator';
import { startAutosave } from '../editor/autosave';
import type { Insets } from '../editor/camera';
import { setInsetSource } from '../editor/navigation';
import { openFile } from '../editor/opening';
import { followRasters } from '../editor/rasters';
import { App } from './App';
import { listenToKeyboard } from './keyboard';

/** The page's layout leaves one empty cell between the panels. */
function insetsOfPanels(): Insets {
  const { left, top, right, bottom } =
    document.querySelector('.clearing')?.getBoundingClientRect() ?? new DOMRect();
  return { left, top, right: innerWidth - right, bottom: innerHeight - bottom };
}

function listenToDrops(): void {
  addEventListener('dragover', (event) => event.preventDefault());
  addEventListener('drop', (event) => {
    event.preventDefault();
    const file = event.dataTransfer?.files[0];
    if (file) void openFile(file);
  });
}

const root = document.getElementById('root');
// Drawn at once, so that the first plan can be fitted between the panels.
if (root) flushSync(() => createRoot(root).render(<App />));
setInsetSource(insetsOfPanels);
listenToKeyboard();
listenToDrops();
followDocument();
followRasters();
void startAutosave();
