import { useEffect } from 'react';
import { create } from 'zustand';
import { notify } from '../../editor/view/notices';
import { messageOf } from '../../plan/input-error';

type Popups = typeof import('./popups');

const useLoaded = create<{ popups?: Popups }>(() => ({}));

/** Menus and tooltips are fetched when first wanted. Not through `lazy`, which would hold the first menu back for 300 ms. */
export function usePopups(isWanted: boolean): Popups | undefined {
  useEffect(() => {
    if (isWanted)
      import('./popups').then(
        (popups) => useLoaded.setState({ popups }),
        (error) => notify('error', `The menus could not be loaded. ${messageOf(error)}`),
      );
  }, [isWanted]);
  return useLoaded(({ popups }) => (isWanted ? popups : undefined));
}
