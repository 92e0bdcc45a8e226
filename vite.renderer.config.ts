import { resolve } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'

const root = resolve(import.meta.dirname, 'src/renderer')

/** The page that both the desktop app and `disklab serve` show. On its own so that it can be built without the rest. */
export default defineConfig({
  root,
  base: './',
  plugins: [vue()],
  worker: { format: 'es' },
  // The YAML worker is found too late for the dev server's scan, and this CommonJS dependency of it needs converting.
  optimizeDeps: { include: ['monaco-yaml > path-browserify'] },
  build: {
    outDir: resolve(import.meta.dirname, 'out/renderer'),
    emptyOutDir: true,
    target: 'es2023',
    minify: true,
    reportCompressedSize: false,
    // Monaco is one large chunk, loaded only when an editor opens.
    chunkSizeWarningLimit: 4000,
    rolldownOptions: { input: resolve(root, 'index.html') },
  },
})
