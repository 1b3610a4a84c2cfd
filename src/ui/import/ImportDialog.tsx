import './import.css';
import { type ReactNode, useEffect } from 'react';
import { useIncoming } from '../../editor/files/opening';
import { DataImport } from './DataImport';
import { PictureImport } from './PictureImport';
import { VectorImport } from './VectorImport';

export default function ImportDialog(): ReactNode {
  const { file } = useIncoming();
  useEffect(() => () => useIncoming.setState({ file: null }), []);
  if (!file) return null;
  const Shown = ['svg', 'pdf'].includes(file.kind)
    ? VectorImport
    : file.kind === 'raster'
      ? PictureImport
      : DataImport;
  return <Shown key={file.number} file={file} />;
}
