// The worker thread behind `/upload`.

import { parentPort, workerData } from "node:worker_threads";
import { checkUpload, type Job } from "../features/uploads/check.js";
import { catalogue, table } from "./features.js";

parentPort?.postMessage(await checkUpload({ catalogue, table }, workerData as Job));
