// Serves tests and source through esbuild: browsers read neither TypeScript nor CommonJS.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const ENTRY = /^\/(test|src)\/.*\.[jt]s$/;

export function bundlePlugin() {
  const outputs = new Map();
  let root;

  async function bundle(file) {
    const { outputFiles } = await build({
      entryPoints: [file],
      absWorkingDir: root,
      outbase: root,
      outdir: root,
      write: false,
      bundle: true,
      format: 'esm',
      target: 'es2022',
      // A dynamic import stays a request, and takes time as it does on a real page.
      splitting: true,
      chunkNames: '__chunks/[name]-[hash]',
      sourcemap: 'inline',
      sourcesContent: false,
      external: ['/__web-dev-server__web-socket.js'],
      loader: { '.css': 'text', '.html': 'text', '.yaml': 'text' },
      // Vue's default build cannot compile templates.
      alias: { vue: 'vue/dist/vue.esm-bundler.js' },
      define: {
        __VUE_OPTIONS_API__: 'true',
        __VUE_PROD_DEVTOOLS__: 'false',
        __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
      },
      logLevel: 'error',
    });
    for (const { path, text } of outputFiles) outputs.set(path, text);
    return outputs.get(file.replace(/\.ts$/, '.js'));
  }

  return {
    name: 'bundle',
    serverStart({ config }) {
      root = config.rootDir;
    },
    async serve({ path }) {
      const file = join(root, decodeURIComponent(path));
      const body = ENTRY.test(path) && existsSync(file) ? await bundle(file) : outputs.get(file);
      return body === undefined ? undefined : { body, type: 'js' };
    },
  };
}
