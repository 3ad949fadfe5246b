import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

/** The minified bundle of a one-line module, such as `export { get } from 'surepath'`. */
export function bundle(contents: string): string {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: fileURLToPath(new URL('..', import.meta.url)) },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return outputFiles.map((file) => file.text).join('');
}
