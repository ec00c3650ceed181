/** The browser's services for the app. Each script adds its part. */
declare var deponatHost: {
  /** In the single-file build: the content of a file that is stored in the page. */
  inlined?: (name: string) => Promise<ArrayBuffer>;
  /** In the single-file build: where the worker's script is. */
  workerUrl?: string;
  [service: string]: unknown;
};
