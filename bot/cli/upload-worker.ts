// The worker thread behind `/upload`.
import { parentPort, workerData } from "node:worker_threads";
import { checkUpload, type Job } from "../features/uploads/check.js";

parentPort?.postMessage(checkUpload(workerData as Job));
