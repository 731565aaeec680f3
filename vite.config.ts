import { existsSync, readFileSync } from 'node:fs';
import { defineConfig, type UserConfig } from 'vite';

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8')) as { dependencies: Record<string, string> };
const isDependency = (id: string): boolean =>
  id.startsWith('node:') || Object.keys(dependencies).some((name) => id === name || id.startsWith(`${name}/`));

const LICENSES = { fileName: 'THIRD-PARTY-LICENSES.md' };
const ELEMENT = 'src/element/index.ts';
const ENTRIES = [
  ELEMENT,
  'src/core.ts',
  'src/server/index.ts',
  'src/node/index.ts',
  'src/node/bin.ts',
  'src/custom/index.ts',
].filter(existsSync);

// The element uses Lit's reactive base and no templates, but `lit` imports its template engine for its side effects.
const treeshake = { moduleSideEffects: (id: string): boolean => !/\/(lit-html|lit-element)\//.test(id) };

const builds: Record<string, UserConfig['build']> = {
  // A module for each source file, so that a user's bundler makes the same split as the browser build.
  lib: {
    outDir: 'dist/lib',
    // The one package that is built in: `tlds` is JSON, which runtimes and bundlers import in different ways.
    license: LICENSES,
    minify: false,
    lib: { entry: ENTRIES, formats: ['es'] },
    rolldownOptions: {
      external: isDependency,
      output: {
        preserveModules: true,
        preserveModulesRoot: 'src',
        entryFileNames: ({ name }) => (name.includes('node_modules') ? 'rules/tld-list.js' : '[name].js'),
      },
    },
  },
  browser: {
    outDir: 'dist/browser',
    license: LICENSES,
    lib: { entry: ELEMENT, formats: ['es'] },
    rolldownOptions: {
      treeshake,
      preserveEntrySignatures: 'allow-extension',
      output: {
        entryFileNames: 'lazy-form.js',
        chunkFileNames: '[name]-[hash].js',
        minify: true,
        comments: false,
      },
    },
  },
  standalone: {
    outDir: 'dist',
    emptyOutDir: false,
    lib: { entry: ELEMENT, formats: ['iife'], name: 'lazyForm', fileName: () => 'lazy-form.standalone.js' },
    rolldownOptions: { treeshake },
  },
};

export default defineConfig(({ mode }) => ({
  logLevel: 'warn',
  publicDir: false,
  build: { target: 'es2022', ...builds[mode] },
}));
