import './no-eval.ts'
import './styles/tokens.css'
import './styles/base.css'
import './styles/layout.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import { InputError } from '../engine/errors.ts'
import { CallError } from '../shared/client.ts'
import { installFeatures, type Feature } from './frame/features.ts'
import WorkbenchApp from './frame/WorkbenchApp.vue'
import { toastError } from './kit/toasts.ts'

/** Whatever a handler throws is told to the user. Only what we did not expect goes to the console as well. */
function report(error: unknown): void {
  toastError(error)
  const expected = error instanceof InputError || (error instanceof CallError && error.failure.kind !== 'internal')
  if (!expected) console.error(error)
}

window.addEventListener('unhandledrejection', (event) => {
  event.preventDefault()
  report(event.reason)
})

installFeatures(Object.values(import.meta.glob<Feature>('./panels/*/feature.ts', { eager: true, import: 'default' })))

const app = createApp(WorkbenchApp)
app.config.errorHandler = report
app.use(createPinia()).mount('#app')
