import { workerData as port } from 'node:worker_threads';
import { expose } from 'comlink';
import { Workshop } from '../golf/workshop';

expose(Workshop, port);
