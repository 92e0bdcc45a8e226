import { launch } from './launch.ts'

// Not awaited: Electron is not ready until this module has finished loading.
void launch(process.argv)
