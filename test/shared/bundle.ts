import { buildSync } from 'esbuild';
import { ROOT } from './scratch.js';

/** The minified bundle of a one-line module, such as `export { get } from 'surepath'`. */
export function bundle(contents: string): string {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return outputFiles.map((file) => file.text).join('');
}
