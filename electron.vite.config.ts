import { defineConfig } from 'electron-vite'
import renderer from './vite.renderer.config.ts'

export default defineConfig({
  main: {
    build: {
      // The library entry runs on its user's Node, which may be as old as this.
      target: 'node20',
      rolldownOptions: {
        input: {
          electron: 'src/main/electron/main.ts',
          cli: 'src/main/cli/main.ts',
          library: 'src/main/library.ts',
        },
      },
    },
  },
  preload: {
    build: {
      // A sandboxed preload must be one CommonJS file, and can require nothing of ours.
      externalizeDeps: false,
      rolldownOptions: {
        input: { bridge: 'src/preload/bridge.ts' },
        output: { format: 'cjs', entryFileNames: '[name].cjs' },
      },
    },
  },
  renderer,
})
