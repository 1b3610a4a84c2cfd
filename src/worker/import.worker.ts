import { expose } from 'comlink';
import { importer } from '../library/sessions/importer';
import { holdLifeline } from './lifeline';

holdLifeline();
expose(importer);
