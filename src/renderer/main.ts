import './no-eval.ts'
import './styles/tokens.css'
import './styles/base.css'
import './styles/layout.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import { installFeatures, type Feature } from './frame/features.ts'
import WorkbenchApp from './frame/WorkbenchApp.vue'
import { reportError } from './kit/toasts.ts'

window.addEventListener('unhandledrejection', (event) => {
  event.preventDefault()
  reportError(event.reason)
})

installFeatures(Object.values(import.meta.glob<Feature>('./panels/*/feature.ts', { eager: true, import: 'default' })))

const app = createApp(WorkbenchApp)
app.config.errorHandler = reportError
app.use(createPinia()).mount('#app')
