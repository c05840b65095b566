// The package's main module also loads its reader, which needs WebAssembly and the file system.
declare module "source-map/lib/source-map-generator.js" {
  export { SourceMapGenerator } from "source-map";
}
