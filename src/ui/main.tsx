import { startEditor } from '../editor/start';
import { notify, tellsOfMissingPart } from '../editor/view/notices';
import { messageOf } from '../plan/input-error';
import { watchPresses } from './kit/safe-click';
import './theme.css';
import './kit/kit.css';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { openFile } from '../editor/files/opening';
import { openFirstPlan } from '../editor/storage/first-plan';
import { setInsetSource } from '../editor/view/navigation';
import type { Insets } from '../scene/camera';
import { App } from './App';
import { Rescue } from './chrome/Rescue';
import { listenToKeyboard } from './keyboard';
import { followTheme } from './theme';
import { keepThumbnail } from './thumbnails';

/** After the first drawing, so that fetching the rest for offline use does not hold it up. */
const OFFLINE_COPY_DELAY_MS = 1000;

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

async function keepForOffline(): Promise<void> {
  try {
    if (import.meta.env.PROD) await navigator.serviceWorker.register('sw.js');
  } catch {
    // A browser with no service workers, or with storage blocked, still has the editor while online.
  }
}

startEditor();
followTheme();
const root = document.getElementById('root');
// Drawn at once, so that the first plan can be fitted between the panels.
if (root)
  flushSync(() =>
    createRoot(root).render(
      <Rescue>
        <App />
      </Rescue>,
    ),
  );
setInsetSource(insetsOfPanels);
listenToKeyboard();
watchPresses();
listenToDrops();
addEventListener('unhandledrejection', ({ reason }) => {
  if (tellsOfMissingPart(messageOf(reason))) notify('error', messageOf(reason));
});

keepThumbnail();
void openFirstPlan().then(() => setTimeout(keepForOffline, OFFLINE_COPY_DELAY_MS));
