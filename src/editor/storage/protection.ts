import { create } from 'zustand';

/** Whether the browser has promised not to clear the plans when it runs short of space. */
export type Protection = 'granted' | 'not asked' | 'refused' | 'unavailable';

export const useProtection = create<{ protection: Protection }>(() => ({ protection: 'not asked' }));

let hasAsked = false;

/** Old browsers, and pages not served securely, have no such call. Others throw where storage is blocked. */
async function learn(call: 'persist' | 'persisted', otherwise: () => Protection): Promise<void> {
  try {
    const isGranted = await navigator.storage[call]();
    useProtection.setState({ protection: isGranted ? 'granted' : otherwise() });
  } catch {
    useProtection.setState({ protection: 'unavailable' });
  }
}

/** Never prompts. */
export const checkProtection = (): Promise<void> =>
  learn('persisted', () => (useProtection.getState().protection === 'refused' ? 'refused' : 'not asked'));

export function askForProtection(): Promise<void> {
  hasAsked = true;
  return learn('persist', () => 'refused');
}

/** Firefox puts the question to the user, so it is asked once a visit, and only when there is work to lose. */
export function protectOwnWork(): void {
  if (!hasAsked) void askForProtection();
}
