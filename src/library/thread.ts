import { parentPort, workerData } from 'node:worker_threads';
import { problemOf } from '../allocate/state/problem';
import { finish } from '../base/job';
import type { ReachTable } from '../radio/reach';
import type { Errand } from './errands';
import { outcomeFor } from './errands';

const problem = problemOf(workerData as ReachTable);

parentPort?.on('message', (errand: Errand) => parentPort?.postMessage(finish(outcomeFor(problem, errand))));
