import { lazy, type ReactElement, Suspense } from 'react';
import { useDocument } from '../../editor/document/document';

const FloorsPanel = lazy(() => import('./FloorsPanel'));

/** A plan without floors has no list. */
export function FloorList(): ReactElement {
  const floors = useDocument(({ plan }) => plan.floors);
  return <Suspense>{floors && <FloorsPanel floors={floors} />}</Suspense>;
}
