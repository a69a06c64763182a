/** A worker's script, gzipped and in base64: see web/packing.ts. */
declare module '*?worker&inline&gzip' {
  const packed: string;
  export default packed;
}
