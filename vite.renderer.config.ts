import { resolve } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'
import { contentPolicy } from './src/shared/content-policy.ts'

const root = resolve(import.meta.dirname, 'src/renderer')

/** The page that both the desktop app and `disklab serve` show. On its own so that it can be built without the rest. */
export default defineConfig({
  root,
  base: './',
  plugins: [vue()],
  server: { host: '127.0.0.1', headers: { 'Content-Security-Policy': contentPolicy() } },
  worker: { format: 'es' },
  // The YAML worker is found too late for the dev server's scan, which would reload the page for it.
  optimizeDeps: { include: ['monaco-yaml/yaml.worker.js'] },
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
