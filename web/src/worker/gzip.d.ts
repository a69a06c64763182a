/** A worker's script, gzipped and in base64: see `gzippedWorker` in vite.config.ts. */
declare module '*?worker&inline&gzip' {
  const packed: string;
  export default packed;
}
